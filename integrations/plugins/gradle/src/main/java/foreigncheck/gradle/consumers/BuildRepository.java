package foreigncheck.gradle.consumers;

import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.launcher.Doubts;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;

/** What one consumer sees in the place of repositories: the build's publications, then what Gradle can fetch. */
final class BuildRepository {
    /** The siblings whose poms were asked for. */
    final Set<Publication> asked = new LinkedHashSet<>();
    /** Why a file is not as consumers will find it. */
    final Doubts doubts = new Doubts();
    /** Each file that was asked for, in order. */
    final List<Artifact> log = new ArrayList<>();
    private final Siblings siblings;
    private final Downloads downloads;
    private final Function<Metadata, File> pomOf;

    BuildRepository(Siblings siblings, Downloads downloads, Function<Metadata, File> pomOf) {
        this.siblings = siblings;
        this.downloads = downloads;
        this.pomOf = pomOf;
    }

    private static ArtifactNotFoundException notFound(Artifact artifact, String message) {
        return new ArtifactNotFoundException(artifact, null, message);
    }

    private Downloads.Answer checked(Downloads.Answer answer, Artifact artifact) throws ArtifactTransferException {
        String coordinates = Artifacts.coordinatesOf(artifact);
        if (answer == null) {
            if (!doubts.has("configurationCache")) {
                doubts.add("configurationCache", null, "the published pom leads to " + coordinates + ", which the build"
                    + " does not declare, and the configuration cache lets no task resolve it");
            }
            throw notFound(artifact, coordinates + " is not in the configuration cache.");
        }
        if (answer.isOfIncludedBuild) {
            String module = Artifacts.moduleOf(artifact);
            doubts.add("consumers", module, "the plugin cannot see what an included build will publish as " + module);
        }
        if (answer.failure != null) {
            throw answer.isOutage ? new ArtifactTransferException(artifact, null, answer.failure)
                : notFound(artifact, answer.failure);
        }
        return answer;
    }

    private File ofSibling(Publication sibling, Artifact artifact) throws ArtifactTransferException {
        String classifier = artifact.getClassifier();
        if (!artifact.getExtension().equals("pom")) {
            return Optional.ofNullable(sibling.archives.get(classifier)).orElseThrow(() -> notFound(artifact,
                "The publication of project '" + sibling.projectPath + "' has no jar with "
                    + (classifier.isEmpty() ? "an empty classifier." : "the classifier " + classifier + ".")));
        }
        asked.add(sibling);
        File pom = sibling.metadata() == null ? null : pomOf.apply(sibling.metadata());
        if (sibling.exists && (pom == null || !pom.isFile())) {
            doubts.add("consumers", sibling.projectPath, "the build has written no pom for " + sibling.coordinates);
        }
        return Optional.ofNullable(pom).filter(File::isFile)
            .orElseThrow(() -> notFound(artifact, sibling.coordinates + " has no pom."));
    }

    File fileOf(Artifact artifact) throws ArtifactTransferException {
        log.add(artifact);
        Publication sibling = siblings.find(Artifacts.coordinatesOf(artifact));
        return sibling != null ? ofSibling(sibling, artifact) : checked(downloads.fetch(Artifacts.moduleOf(artifact),
            artifact.getVersion(), artifact.getClassifier(), artifact.getExtension()), artifact).file;
    }

    /** Maven's words for the newest version, in Gradle's. */
    static String selectorOf(String version) {
        return version.replaceFirst("^RELEASE$", "latest.release").replaceFirst("^LATEST$", "latest.integration");
    }

    /** Of a range, only the version that Gradle chooses is offered. */
    String versionOf(Artifact range) throws ArtifactTransferException {
        return checked(downloads.chooseVersion(Artifacts.moduleOf(range), selectorOf(range.getVersion())), range)
            .version;
    }
}
