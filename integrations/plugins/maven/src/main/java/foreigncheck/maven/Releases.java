package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Describes a published release: its archive, what its pom says it was built with, and what a user gets. */
final class Releases {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> repositories;
    private final Consumer<String> warn;

    Releases(RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> repositories,
        Consumer<String> warn) {
        this.system = system;
        this.session = session;
        this.repositories = repositories;
        this.warn = warn;
    }

    private static Artifact variantOf(Artifact artifact, String suffix, String extension) {
        return new DefaultArtifact(artifact.getGroupId(), artifact.getArtifactId() + suffix, artifact.getClassifier(),
            extension, artifact.getVersion());
    }

    /** Null if there is none. */
    private Artifact find(Artifact artifact, List<RemoteRepository> places) {
        try {
            return system.resolveArtifact(session, new ArtifactRequest(artifact, places, null)).getArtifact();
        } catch (ArtifactResolutionException absent) {
            return null;
        }
    }

    /** A pom need not say that a dependency is an aar, or has its classes in another artifact. */
    private Artifact archiveOf(Artifact artifact, List<RemoteRepository> places) throws RepositoryException {
        try {
            return system.resolveArtifact(session, new ArtifactRequest(artifact, places, null)).getArtifact();
        } catch (ArtifactResolutionException error) {
            Artifact aar = find(variantOf(artifact, "", "aar"), places);
            if (aar != null) {
                return aar;
            }
            Artifact jvm = find(variantOf(artifact, "-jvm", "jar"), places);
            throw jvm == null ? error : new RepositoryException(SeparateConsumer.coordinatesOf(artifact)
                + " is the root of a multiplatform library, whose classes are in " + jvm.getArtifactId());
        }
    }

    private static List<DependencyNode> withAllBelow(DependencyNode node) {
        List<DependencyNode> all = new ArrayList<>(Collections.singleton(node));
        node.getChildren().forEach(child -> all.addAll(withAllBelow(child)));
        return all;
    }

    private List<BuildInfo> ofUsers(Artifact library) throws RepositoryException {
        DependencyNode root = system.collectDependencies(SeparateConsumer.sessionOfUser(session),
            SeparateConsumer.graphOfUser(library, repositories)).getRoot();
        List<BuildInfo> entries = new ArrayList<>();
        for (DependencyNode node : withAllBelow(root)) {
            if (SeparateConsumer.isCompiledAgainst(node)) {
                entries.add(SeparateConsumer.entryOf(archiveOf(node.getArtifact(), node.getRepositories())));
            }
        }
        return entries;
    }

    private void warnOfAbsence(RepositoryException error) {
        warn.accept("A dependency that users do not get is left out: " + error.getMessage());
    }

    private List<DependencyNode> declaredIn(ArtifactDescriptorResult pom) {
        List<Dependency> declared = pom.getDependencies().stream()
            .filter(dependency -> !dependency.getScope().equals("test")).collect(Collectors.toList());
        CollectRequest graph =
            new CollectRequest(declared, pom.getManagedDependencies(), repositories).setRootArtifact(pom.getArtifact());
        try {
            return system.collectDependencies(session, graph).getRoot().getChildren();
        } catch (DependencyCollectionException error) {
            warnOfAbsence(error);
            DependencyNode partial = error.getResult().getRoot();
            return partial == null ? Collections.emptyList() : partial.getChildren();
        }
    }

    private static BuildInfo withOrigin(BuildInfo entry, DependencyNode node, DependencyNode direct) {
        if (node != direct) {
            return entry.put("comesWith", SeparateConsumer.coordinatesOf(direct.getArtifact()));
        }
        Dependency declared = direct.getDependency();
        return entry.put("declaredAs", declared.isOptional() ? "<optional>" : "the scope " + declared.getScope());
    }

    /** Gradle publishes {@code implementation} with the scope runtime, so that counts too. */
    private List<BuildInfo> builtWith(ArtifactDescriptorResult pom) {
        List<BuildInfo> entries = new ArrayList<>();
        for (DependencyNode direct : declaredIn(pom)) {
            for (DependencyNode node : withAllBelow(direct)) {
                try {
                    if (node.getArtifact().getExtension().matches("[ja]ar")) {
                        Artifact archive = archiveOf(node.getArtifact(), node.getRepositories());
                        entries.add(withOrigin(SeparateConsumer.entryOf(archive), node, direct));
                    }
                } catch (RepositoryException error) {
                    warnOfAbsence(error);
                }
            }
        }
        return entries;
    }

    BuildInfo describe(Artifact wanted) throws RepositoryException {
        ArtifactDescriptorResult pom = system.readArtifactDescriptor(SeparateConsumer.sessionOfUser(session),
            new ArtifactDescriptorRequest(wanted, repositories, null));
        // The pom may have relocated it.
        Artifact archive = archiveOf(pom.getArtifact(), repositories);
        return new BuildInfo().put("name", SeparateConsumer.coordinatesOf(archive))
            .put("classes", Collections.singleton(archive.getFile())).put("apiClasspath", ofUsers(archive))
            .put("classpath", builtWith(pom));
    }
}
