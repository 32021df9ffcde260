package foreigncheck.resolver;

import foreigncheck.launcher.BuildInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/** Questions to the resolver's artifacts, graphs and errors. */
public final class Artifacts {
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

    /** Whether a repository has not answered, so that the artifact may well exist. */
    public static boolean isUnreachable(Throwable error) {
        boolean isTransfer =
            error instanceof ArtifactTransferException && !(error instanceof ArtifactNotFoundException);
        return isTransfer || error instanceof RepositoryOfflineException
            || error.getCause() != null && isUnreachable(error.getCause());
    }

    /** An outer message names the artifact, and an inner one says what is wrong with it. */
    public static String messageOf(Throwable error) {
        List<String> messages = new ArrayList<>(Collections.singleton(String.valueOf(error.getMessage())));
        for (Throwable cause = error.getCause(); cause instanceof RepositoryException; cause = cause.getCause()) {
            if (!String.join("\n", messages).contains(String.valueOf(cause.getMessage()))) {
                messages.add(cause.getMessage());
            }
        }
        return String.join("\n", messages).trim();
    }
}
