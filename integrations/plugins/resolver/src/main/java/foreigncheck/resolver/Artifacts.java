package foreigncheck.resolver;

import foreigncheck.launcher.BuildInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;

/** Questions to the resolver's artifacts, graphs and errors. */
public final class Artifacts {
    private Artifacts() {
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
