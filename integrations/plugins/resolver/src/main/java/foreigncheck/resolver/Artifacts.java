package foreigncheck.resolver;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.UrlCredentials;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/** Questions to the resolver's artifacts, graphs and errors. */
public final class Artifacts {
    /** The mirror in Maven's own settings, from 3.8.1 on. */
    private static final String HTTP_BLOCKER = "maven-default-http-blocker";

    private Artifacts() {
    }

    /** The jar of {@code group:artifact:version}, or of {@code group:artifact:version:classifier}. */
    public static Artifact parse(String coordinates) {
        String[] parts = coordinates.split(":");
        return new DefaultArtifact(parts[0], parts[1], parts.length > 3 ? parts[3] : "", "jar", parts[2]);
    }

    public static String moduleOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId();
    }

    public static String coordinatesOf(Artifact artifact) {
        return moduleOf(artifact) + ":" + artifact.getBaseVersion();
    }

    public static boolean hasClasses(Artifact artifact) {
        return artifact.getExtension().matches("[ja]ar");
    }

    /** As an entry of a classpath in the description. */
    public static BuildInfo entryOf(Artifact artifact) {
        return new BuildInfo().put("path", artifact.getFile()).put("coordinates", coordinatesOf(artifact))
            .put("classifier", artifact.getClassifier());
    }

    public static List<DependencyNode> withAllBelow(DependencyNode node) {
        List<DependencyNode> all = new ArrayList<>(Collections.singleton(node));
        node.getChildren().forEach(child -> all.addAll(withAllBelow(child)));
        return all;
    }

    /** The error and all that led to it. For an artifact, that is the answer of each repository. */
    private static Stream<Throwable> withCauses(Throwable error) {
        Stream<? extends Throwable> causes = error instanceof ArtifactResolutionException
            ? ((ArtifactResolutionException) error).getResults().stream().flatMap(one -> one.getExceptions().stream())
            : Stream.of(error.getCause()).filter(Objects::nonNull);
        return Stream.concat(Stream.of(error), causes.flatMap(Artifacts::withCauses));
    }

    private static boolean isFailedTransfer(Throwable error) {
        return error instanceof ArtifactTransferException && !(error instanceof ArtifactNotFoundException);
    }

    public static boolean isBlocker(RemoteRepository place) {
        return place.getId().equals(HTTP_BLOCKER);
    }

    private static boolean isFromBlocker(Throwable error) {
        RemoteRepository place = isFailedTransfer(error) ? ((ArtifactTransferException) error).getRepository() : null;
        return place != null && isBlocker(place);
    }

    /** Whether Maven has refused to ask a repository with an http URL, as it does for every consumer. */
    static boolean isBlocked(Throwable error) {
        return withCauses(error).anyMatch(Artifacts::isFromBlocker);
    }

    /** Whether a repository has not answered, so that the artifact may well exist. */
    public static boolean isUnreachable(Throwable error) {
        return withCauses(error).anyMatch(cause ->
            isFailedTransfer(cause) && !isFromBlocker(cause) || cause instanceof RepositoryOfflineException);
    }

    /** An outer message names the artifact, and the inner ones say what each repository has answered. */
    public static String messageOf(Throwable error) {
        List<String> messages = new ArrayList<>(Collections.singleton(String.valueOf(error.getMessage())));
        withCauses(error).filter(RepositoryException.class::isInstance).forEach(cause -> {
            if (!String.join("\n", messages).contains(String.valueOf(cause.getMessage()))) {
                messages.add(cause.getMessage());
            }
        });
        return UrlCredentials.removedFrom(String.join("\n", messages).trim());
    }
}
