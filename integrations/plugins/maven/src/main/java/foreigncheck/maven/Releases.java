package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Scope;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.MavenConsumer;
import foreigncheck.resolver.Resolution;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/** Describes a published release: its archive, what its pom says it was built with, and what a consumer gets. */
final class Releases {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> repositories;
    private final Consumer<String> warn;
    private final MavenConsumer consumer;
    private final PreviousRelease previous;

    /** {@code session} has to come from {@link UserRepositories}. */
    Releases(RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> repositories,
        Consumer<String> warn) {
        this.system = system;
        this.session = session;
        this.repositories = repositories;
        this.warn = warn;
        consumer = new MavenConsumer(system, session, repositories);
        previous = new PreviousRelease(system, session, repositories);
    }

    /** The same, with its warnings going elsewhere. */
    Releases warning(Consumer<String> other) {
        return new Releases(system, session, repositories, other);
    }

    Contents contents() {
        return new Contents(consumer, repositories);
    }

    private void warnOfAbsence(RepositoryException error) {
        warn.accept("A dependency that consumers do not get is left out: " + Artifacts.messageOf(error));
    }

    private List<DependencyNode> declaredIn(ArtifactDescriptorResult pom) {
        List<Dependency> declared = pom.getDependencies().stream()
            .filter(dependency -> !dependency.getScope().equals("test")).collect(Collectors.toList());
        List<RemoteRepository> places = new ArrayList<>(repositories);
        system.newResolutionRepositories(session, pom.getRepositories()).stream()
            .filter(named -> repositories.stream().noneMatch(known -> known.getId().equals(named.getId())))
            .forEach(places::add);
        CollectRequest graph =
            new CollectRequest(declared, pom.getManagedDependencies(), places).setRootArtifact(pom.getArtifact());
        try {
            return system.collectDependencies(session, graph).getRoot().getChildren();
        } catch (DependencyCollectionException error) {
            warnOfAbsence(error);
            DependencyNode partial = error.getResult().getRoot();
            return partial == null ? Collections.emptyList() : partial.getChildren();
        }
    }

    static Scope scopeOf(Dependency declared) {
        return Scope.ofMaven(declared.getScope(), declared.isOptional());
    }

    private static BuildInfo withOrigin(BuildInfo entry, DependencyNode node, DependencyNode direct) {
        if (node != direct) {
            return entry.put("comesWith", Artifacts.coordinatesOf(direct.getArtifact()))
                .put("broughtAs", scopeOf(direct.getDependency()));
        }
        Dependency declared = direct.getDependency();
        return entry.put("declaredAs", declared.isOptional() ? "<optional>" : "the scope " + declared.getScope())
            .put("scope", scopeOf(declared))
            .put("declaration", new BuildInfo().put("mavenScope", declared.getScope()));
    }

    /** Gradle publishes {@code implementation} with the scope runtime, so that counts too. */
    private BuildInfo withClasspath(BuildInfo info, ArtifactDescriptorResult pom, Resolution resolution) {
        List<BuildInfo> entries = new ArrayList<>();
        List<BuildInfo> leftOut = new ArrayList<>();
        List<BuildInfo> optionalLeftOut = new ArrayList<>();
        for (DependencyNode direct : declaredIn(pom)) {
            for (DependencyNode node : Artifacts.withAllBelow(direct)) {
                try {
                    if (Artifacts.hasClasses(node.getArtifact())) {
                        Artifact archive = consumer.archiveOf(node.getArtifact(), node.getRepositories());
                        entries.add(withOrigin(Artifacts.entryOf(archive), node, direct));
                    }
                } catch (RepositoryException error) {
                    warnOfAbsence(error);
                    boolean isOptional = scopeOf(direct.getDependency()) == Scope.OPTIONAL;
                    // A root without a jar stops Maven's consumers, as soon as they resolve what they need to run.
                    boolean isRoot = !isOptional && consumer.jvmArtifactOf(node.getArtifact()) != null;
                    (isOptional ? optionalLeftOut : isRoot ? resolution.unresolved : leftOut)
                        .add(MavenConsumer.notFound(node.getArtifact(), error));
                }
            }
        }
        return info.put("classpath", entries).put("leftOut", leftOut).put("optionalLeftOut", optionalLeftOut);
    }

    /** Fills {@code info}, which keeps its name if it has one. */
    BuildInfo describe(Artifact wanted, BuildInfo info) throws RepositoryException {
        ArtifactDescriptorResult pom = consumer.pomOf(wanted);
        // The pom may have relocated it.
        Artifact archive = consumer.archiveOf(pom.getArtifact(), repositories);
        Resolution resolution = consumer.resolve(archive.setFile(null));
        resolution.warnings.forEach(warn);
        info.put("name", info.get("name") == null ? Artifacts.coordinatesOf(archive) : null)
            .put("classes", Collections.singleton(archive.getFile()));
        withClasspath(info, pom, resolution);
        return info.put("consumers", Collections.singletonList(resolution.describe().put("tool", "Maven")));
    }

    static File archiveIn(BuildInfo info) {
        return (File) ((Collection<?>) info.get("classes")).iterator().next();
    }

    /** Adds Gradle's consumers, or why they are not known. Gradle has resolved the release as {@code asked}. */
    void addGradle(BuildInfo info, String asked, GradleRun gradle) throws MojoExecutionException {
        Map<?, ?> answer = gradle.answerFor(asked);
        if (answer == null) {
            info.put("withoutGradle", gradle.absence());
        } else {
            Object ofMaven = ((List<?>) info.get("consumers")).get(0);
            info.put("consumers", Arrays.asList(ofMaven, new GradleConsumer(consumer, info).describe(answer)));
        }
    }

    /** Whether the release before this one, which has no classes, had some. */
    boolean hadClasses(Artifact release) throws RepositoryException {
        Artifact earlier = previous.archiveBefore(release);
        return earlier != null && Contents.holdsClasses(earlier.getFile());
    }

    void addPrevious(BuildInfo info) {
        try {
            info.put("previous", previous.describe(Artifacts.parse(info.get("name").toString())));
        } catch (RepositoryException error) {
            info.put("previous", Collections.emptyList()).put("previousFault", Artifacts.messageOf(error));
        }
    }
}
