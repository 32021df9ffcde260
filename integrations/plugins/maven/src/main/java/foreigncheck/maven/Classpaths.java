package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.DependencyNode;

/** What Maven knows of a module's dependencies. */
final class Classpaths {
    private final MavenProject project;
    private final MavenSession session;
    private final RepositorySystem system;

    Classpaths(MavenProject project, MavenSession session, RepositorySystem system) {
        this.project = project;
        this.session = session;
        this.system = system;
    }

    private static String key(String group, String artifact, String classifier) {
        return group + ":" + artifact + ":" + Objects.toString(classifier, "");
    }

    private static String key(Artifact artifact) {
        return key(artifact.getGroupId(), artifact.getArtifactId(), artifact.getClassifier());
    }

    private Stream<Artifact> compileArtifacts() {
        List<String> scopes = Arrays.asList("compile", "provided", "system");
        return project.getArtifacts().stream().filter(artifact -> artifact.getFile() != null
            && artifact.getArtifactHandler().isAddedToClasspath() && scopes.contains(artifact.getScope()));
    }

    private BuildInfo describe(Artifact artifact) {
        String name = artifact.getGroupId() + ":" + artifact.getArtifactId();
        BuildInfo entry = new BuildInfo().put("path", artifact.getFile())
            .put("coordinates", name + ":" + artifact.getBaseVersion());
        // The trail starts with the module, and has items of the form group:artifact:type[:classifier]:version.
        List<String> trail = artifact.getDependencyTrail();
        if (trail != null && trail.size() > 2) {
            entry.put("comesWith", trail.get(1).replaceAll("^([^:]+:[^:]+):.*:", "$1:"));
        }
        for (Dependency declared : project.getDependencies()) {
            if (name.equals(declared.getGroupId() + ":" + declared.getArtifactId())) {
                entry.put("declaredAs", declared.isOptional() ? "<optional>" : "the scope " + artifact.getScope());
            }
        }
        for (MavenProject module : session.getAllProjects()) {
            if (name.equals(module.getGroupId() + ":" + module.getArtifactId())) {
                entry.put("sibling", module.getBasedir());
            }
        }
        return entry;
    }

    List<BuildInfo> whole() {
        return compileArtifacts().map(this::describe).collect(Collectors.toList());
    }

    private static void addCompiled(DependencyNode parent, Set<String> keys) {
        for (DependencyNode node : parent.getChildren()) {
            org.eclipse.aether.artifact.Artifact artifact = node.getArtifact();
            if (!Arrays.asList("runtime", "test", "provided").contains(node.getDependency().getScope())
                && !node.getDependency().isOptional()) {
                keys.add(key(artifact.getGroupId(), artifact.getArtifactId(), artifact.getClassifier()));
                addCompiled(node, keys);
            }
        }
    }

    /**
     * Resolves the graph anew as a user would. Filtering the module's own would miss what it declares as provided or
     * optional, and another dependency gives to users all the same.
     */
    List<File> ofUsers() throws RepositoryException {
        ArtifactTypeRegistry types = session.getRepositorySession().getArtifactTypeRegistry();
        CollectRequest request = new CollectRequest().setRepositories(project.getRemoteProjectRepositories());
        for (Dependency declared : project.getDependencies()) {
            if (!declared.isOptional() && "compile".equals(Objects.toString(declared.getScope(), "compile"))) {
                request.addDependency(RepositoryUtils.toDependency(declared, types));
            }
        }
        // With the versions that the module was built with, no other pom has to be fetched.
        for (Artifact built : project.getArtifacts()) {
            request.addManagedDependency(new org.eclipse.aether.graph.Dependency(
                RepositoryUtils.toArtifact(built).setFile(null).setVersion(built.getBaseVersion()), ""));
        }
        Set<String> keys = new HashSet<>();
        addCompiled(system.collectDependencies(session.getRepositorySession(), request).getRoot(), keys);
        return compileArtifacts().filter(artifact -> keys.contains(key(artifact))).map(Artifact::getFile)
            .collect(Collectors.toList());
    }
}
