package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.MavenConsumer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/** The release before another. It tells what was lost from what was never there. */
final class PreviousRelease {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> repositories;
    private final MavenConsumer consumer;

    PreviousRelease(RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> repositories) {
        this.system = system;
        this.session = session;
        this.repositories = repositories;
        consumer = new MavenConsumer(system, session, repositories);
    }

    /** What tells {@code 33.0-jre} from {@code 33.0-android}, and a release from a candidate. */
    private static String flavourOf(String version) {
        return version.replaceAll("[\\d.]", "");
    }

    /** Null for a first release. One of the same flavour comes first. */
    private Artifact before(Artifact release) throws RepositoryException {
        Artifact earlier = release.setFile(null).setVersion("(," + release.getBaseVersion() + ")");
        VersionRangeResult found =
            system.resolveVersionRange(session, new VersionRangeRequest(earlier, repositories, null));
        List<String> versions = found.getVersions().stream().map(Object::toString)
            .filter(version -> !version.endsWith("SNAPSHOT")).collect(Collectors.toList());
        Optional<Exception> outage = found.getExceptions().stream()
            .filter(error -> !(error instanceof MetadataNotFoundException)).findFirst();
        if (versions.isEmpty() && outage.isPresent()) {
            throw new RepositoryException(Artifacts.messageOf(outage.get()));
        }
        Stream<String> alike = versions.stream().filter(one -> flavourOf(one).equals(flavourOf(release.getVersion())));
        return Stream.concat(versions.stream(), alike).reduce((first, last) -> last).map(earlier::setVersion)
            .orElse(null);
    }

    /** Its archive. Null if there is no earlier release, or that has none. */
    Artifact archiveBefore(Artifact release) throws RepositoryException {
        Artifact earlier = before(release);
        try {
            return earlier == null ? null : consumer.archiveOf(earlier, repositories);
        } catch (RepositoryException error) {
            if (Artifacts.isUnreachable(error)) {
                throw error;
            }
            return null;
        }
    }

    /** Its archive, and then those of the dependencies that its consumers got and those of {@code release} do not. */
    List<BuildInfo> describe(Artifact release) throws RepositoryException {
        Artifact earlier = archiveBefore(release);
        if (earlier == null) {
            return Collections.emptyList();
        }
        Set<String> kept = consumer.graphOf(release).stream().map(node -> Artifacts.moduleOf(node.getArtifact()))
            .collect(Collectors.toSet());
        List<BuildInfo> entries = new ArrayList<>(Collections.singleton(Artifacts.entryOf(earlier)));
        for (DependencyNode node : consumer.graphOf(earlier)) {
            if (Artifacts.hasClasses(node.getArtifact()) && !kept.contains(Artifacts.moduleOf(node.getArtifact()))) {
                entries.add(Artifacts.entryOf(consumer.archiveOf(node.getArtifact(), node.getRepositories())));
            }
        }
        return entries;
    }
}
