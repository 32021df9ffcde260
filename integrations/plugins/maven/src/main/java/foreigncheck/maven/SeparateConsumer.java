package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencyManagement;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;

/**
 * Resolves a module as another build would: from the poms that are published, which the shade or flatten plugin may
 * have replaced, and without the module's own management of versions or the profiles that its files activate.
 */
final class SeparateConsumer {
    private final MavenSession session;
    private final RepositorySystem system;

    SeparateConsumer(MavenSession session, RepositorySystem system) {
        this.session = session;
        this.system = system;
    }

    /** Maven 4 would apply a dependency's management below it, but users of Maven 3 and Gradle do not. */
    private static final class Unmanaged implements DependencyManager {
        @Override
        public DependencyManagement manageDependency(Dependency dependency) {
            return null;
        }

        @Override
        public DependencyManager deriveChildManager(DependencyCollectionContext context) {
            return this;
        }
    }

    private static boolean isCompiledAgainst(DependencyNode node) {
        return node.getDependency() != null && node.getArtifact().getExtension().equals("jar")
            && Arrays.asList("compile", "system", "").contains(node.getDependency().getScope());
    }

    @SuppressWarnings("deprecation")
    private RepositorySystemSession separateSession(MavenProject module) {
        DefaultRepositorySystemSession separate = new DefaultRepositorySystemSession(session.getRepositorySession());
        separate.setCache(new DefaultRepositoryCache());
        separate.setDependencyManager(new Unmanaged());
        // A pom that is missing or unreadable must not pass for one without dependencies.
        separate.setArtifactDescriptorPolicy((ignored, request) -> ArtifactDescriptorPolicy.STRICT);
        // A pom of Maven 4's model is published in another form, which only its own reader has.
        if (module.getModel().getModelVersion().equals("4.0.0")) {
            Path copies = Paths.get(module.getBuild().getDirectory(), "foreign-check", "poms");
            separate.setWorkspaceReader(new PublishedPoms(session, copies));
        }
        return separate;
    }

    List<BuildInfo> classpathOf(MavenProject module) throws RepositoryException {
        Artifact own = new DefaultArtifact(module.getGroupId(), module.getArtifactId(), "pom", module.getVersion());
        CollectRequest graph = new CollectRequest().setRepositories(module.getRemoteProjectRepositories())
            .setRootArtifact(new DefaultArtifact("foreign-check:user:1")).addDependency(new Dependency(own, "compile"));
        DependencyRequest request = new DependencyRequest(graph, (node, parents) -> isCompiledAgainst(node));
        return system.resolveDependencies(separateSession(module), request).getArtifactResults().stream()
            .map(ArtifactResult::getArtifact)
            .map(artifact -> new BuildInfo().put("path", artifact.getFile()).put("coordinates",
                artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion()))
            .collect(Collectors.toList());
    }
}
