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
import org.eclipse.aether.repository.RemoteRepository;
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

    static boolean isCompiledAgainst(DependencyNode node) {
        return node.getDependency() != null && node.getArtifact().getExtension().matches("[ja]ar")
            && Arrays.asList("compile", "system", "").contains(node.getDependency().getScope());
    }

    /** A session that resolves as a user's build does. */
    @SuppressWarnings("deprecation")
    static DefaultRepositorySystemSession sessionOfUser(RepositorySystemSession own) {
        DefaultRepositorySystemSession separate = new DefaultRepositorySystemSession(own);
        separate.setCache(new DefaultRepositoryCache());
        separate.setDependencyManager(new Unmanaged());
        // A pom that is missing or unreadable must not pass for one without dependencies.
        separate.setArtifactDescriptorPolicy((ignored, request) -> ArtifactDescriptorPolicy.STRICT);
        return separate;
    }

    /** What a build resolves that depends on this alone. */
    static CollectRequest graphOfUser(Artifact library, List<RemoteRepository> repositories) {
        Artifact pom = new DefaultArtifact(library.getGroupId(), library.getArtifactId(), "pom", library.getVersion());
        return new CollectRequest().setRepositories(repositories)
            .setRootArtifact(new DefaultArtifact("foreign-check:user:1")).addDependency(new Dependency(pom, "compile"));
    }

    static String coordinatesOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion();
    }

    static BuildInfo entryOf(Artifact artifact) {
        return new BuildInfo().put("path", artifact.getFile()).put("coordinates", coordinatesOf(artifact));
    }

    private RepositorySystemSession separateSession(MavenProject module) {
        DefaultRepositorySystemSession separate = sessionOfUser(session.getRepositorySession());
        // A pom of Maven 4's model is published in another form, which only its own reader has.
        if (module.getModel().getModelVersion().equals("4.0.0")) {
            Path copies = Paths.get(module.getBuild().getDirectory(), "foreign-check", "poms");
            separate.setWorkspaceReader(new PublishedPoms(session, copies));
        }
        return separate;
    }

    List<BuildInfo> classpathOf(MavenProject module) throws RepositoryException {
        Artifact own = new DefaultArtifact(module.getGroupId(), module.getArtifactId(), "pom", module.getVersion());
        CollectRequest graph = graphOfUser(own, module.getRemoteProjectRepositories());
        DependencyRequest request = new DependencyRequest(graph, (node, parents) -> isCompiledAgainst(node));
        return system.resolveDependencies(separateSession(module), request).getArtifactResults().stream()
            .map(ArtifactResult::getArtifact).map(SeparateConsumer::entryOf).collect(Collectors.toList());
    }
}
