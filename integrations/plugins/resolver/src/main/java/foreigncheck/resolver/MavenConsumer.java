package foreigncheck.resolver;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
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
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeResolutionException;

/** Resolves a library as a Maven build would that depends on that library alone. */
public final class MavenConsumer {
    private final RepositorySystem system;
    private final RepositorySystemSession own;
    private final List<RemoteRepository> repositories;

    /** {@code own} says where artifacts come from. */
    public MavenConsumer(RepositorySystem system, RepositorySystemSession own, List<RemoteRepository> repositories) {
        this.system = system;
        this.own = own;
        this.repositories = repositories;
    }

    /** Maven passes over these poms while it collects the graph. The keys are coordinates. */
    private static final class BadPoms extends AbstractRepositoryListener {
        private final Map<String, Exception> missing = new ConcurrentHashMap<>();
        private final Map<String, String> invalid = new ConcurrentHashMap<>();

        @Override
        public void artifactDescriptorMissing(RepositoryEvent event) {
            missing.put(Artifacts.coordinatesOf(event.getArtifact()), event.getException());
        }

        @Override
        public void artifactDescriptorInvalid(RepositoryEvent event) {
            invalid.put(Artifacts.coordinatesOf(event.getArtifact()), Artifacts.messageOf(event.getException()));
        }
    }

    /** With what its parents, its properties and its imported BOMs add. */
    public ArtifactDescriptorResult pomOf(Artifact artifact) throws RepositoryException {
        DefaultRepositorySystemSession session = ConsumerSession.of(own, ArtifactDescriptorPolicy.STRICT);
        return system.readArtifactDescriptor(ParentPoms.readThrough(session, system),
            new ArtifactDescriptorRequest(artifact, repositories, null));
    }

    /** Null if there is none. */
    private Artifact find(Artifact artifact, String suffix, String extension, List<RemoteRepository> places) {
        Artifact other = new DefaultArtifact(artifact.getGroupId(), artifact.getArtifactId() + suffix,
            artifact.getClassifier(), extension, artifact.getVersion());
        try {
            return system.resolveArtifact(own, new ArtifactRequest(other, places, null)).getArtifact();
        } catch (ArtifactResolutionException absent) {
            return null;
        }
    }

    /** Null if no repository has it. Unlike {@link #pomOf}, it also finds a pom that is invalid. */
    public Artifact pomFileOf(Artifact artifact) {
        return find(new DefaultArtifact(Artifacts.moduleOf(artifact) + ":" + artifact.getVersion()), "", "pom",
            repositories);
    }

    /** Null unless the artifact is the root of a multiplatform library with a JVM target. */
    public Artifact jvmArtifactOf(Artifact root) {
        return find(root, "-jvm", "jar", repositories);
    }

    /** A pom need not say that a dependency is an aar, or has its classes in another artifact. */
    public Artifact archiveOf(Artifact artifact, List<RemoteRepository> places) throws RepositoryException {
        try {
            return system.resolveArtifact(own, new ArtifactRequest(artifact, places, null)).getArtifact();
        } catch (ArtifactResolutionException error) {
            Artifact aar = find(artifact, "", "aar", places);
            if (aar != null) {
                return aar;
            }
            Artifact jvm = find(artifact, "-jvm", "jar", places);
            throw jvm == null ? error : new RepositoryException(Artifacts.coordinatesOf(artifact)
                + " is the root of a multiplatform library, whose classes are in " + jvm.getArtifactId());
        }
    }

    private static Artifact subjectOf(Exception error, Artifact library) {
        if (error instanceof ArtifactDescriptorException) {
            return ((ArtifactDescriptorException) error).getResult().getRequest().getArtifact();
        }
        return error instanceof VersionRangeResolutionException
            ? ((VersionRangeResolutionException) error).getResult().getRequest().getArtifact() : library;
    }

    /** As an item of {@code unresolved} in the description. */
    public static BuildInfo notFound(Artifact artifact, Exception error) {
        String coordinates = Artifacts.coordinatesOf(artifact);
        String message = Artifacts.messageOf(error);
        if (Artifacts.isUnreachable(error)) {
            return Unresolved.notFound(coordinates, message).put("unreachable", true);
        }
        return Artifacts.isBlocked(error)
            ? Unresolved.blocked(coordinates, message) : Unresolved.notFound(coordinates, message);
    }

    private static boolean isCompiledAgainst(DependencyNode node) {
        return node.getDependency().getScope().matches("compile|") && Artifacts.hasClasses(node.getArtifact());
    }

    private DependencyNode collect(RepositorySystemSession session, Dependency dependency)
        throws DependencyCollectionException {
        CollectRequest graph = new CollectRequest().setRepositories(repositories)
            .setRootArtifact(new DefaultArtifact("foreign-check:consumer:1")).addDependency(dependency);
        return system.collectDependencies(session, graph).getRoot().getChildren().get(0);
    }

    /** The library and all that its consumers get, also at run time. No archive is fetched. */
    public List<DependencyNode> graphOf(Artifact library) throws RepositoryException {
        DefaultRepositorySystemSession session = ConsumerSession.of(own, ArtifactDescriptorPolicy.IGNORE_ERRORS);
        Dependency wanted = new Dependency(library.setFile(null), "compile");
        return Artifacts.withAllBelow(collect(ParentPoms.readThrough(session, system), wanted));
    }

    private void addWithheld(RepositorySystemSession session, Dependency excluding, Resolution resolution) {
        Set<String> given = resolution.classpath.stream().map(Artifacts::moduleOf).collect(Collectors.toSet());
        Predicate<DependencyNode> isGiven = node -> given.contains(Artifacts.moduleOf(node.getArtifact()));
        try {
            for (DependencyNode node : Artifacts.withAllBelow(collect(session, excluding.setExclusions(null)))) {
                for (DependencyNode child : node.getChildren()) {
                    if (isGiven.test(node) && !isGiven.test(child) && isCompiledAgainst(child)) {
                        resolution.withheld.add(archiveOf(child.getArtifact(), child.getRepositories()));
                    }
                }
            }
        } catch (RepositoryException unavailable) {
            // What cannot be had is excluded for a good reason, and consumers would not get it in any case.
            return;
        }
    }

    private void add(DependencyNode node, boolean isLibrary, BadPoms poms, Resolution resolution) {
        String coordinates = Artifacts.coordinatesOf(node.getArtifact());
        if (poms.missing.containsKey(coordinates)) {
            BuildInfo fault = notFound(node.getArtifact(), poms.missing.get(coordinates));
            if (isLibrary || find(node.getArtifact(), "", "jar", node.getRepositories()) == null) {
                resolution.unresolved.add(fault);
                return;
            }
            resolution.withoutPom.add(fault);
            resolution.warnings.add(coordinates + " has no pom. Maven warns its consumers of that, and Gradle fails");
        }
        if (poms.invalid.containsKey(coordinates) && isLibrary) {
            resolution.unresolved.add(Unresolved.invalidPom(coordinates, poms.invalid.get(coordinates)));
        } else if (poms.invalid.containsKey(coordinates)) {
            resolution.warnings.add("The pom of " + coordinates + " is invalid, and Maven leaves out its dependencies");
        }
        resolution.atRunTime.add(Artifacts.moduleOf(node.getArtifact()));
        if (!isLibrary && isCompiledAgainst(node)) {
            try {
                resolution.classpath.add(archiveOf(node.getArtifact(), node.getRepositories()));
            } catch (RepositoryException error) {
                resolution.unresolved.add(notFound(node.getArtifact(), error));
            }
        }
    }

    /** {@code library} has to be the jar. Only then does it evict an older release that a dependency asks for. */
    public Resolution resolve(Artifact library) {
        BadPoms poms = new BadPoms();
        DefaultRepositorySystemSession session = ConsumerSession.of(own, ArtifactDescriptorPolicy.IGNORE_ERRORS);
        session.setRepositoryListener(poms);
        RepositorySystemSession withParents = ParentPoms.readThrough(session, system);
        Resolution resolution = new Resolution();
        try {
            DependencyNode top = collect(withParents, new Dependency(library, "compile"));
            Artifacts.withAllBelow(top).forEach(node -> add(node, node == top, poms, resolution));
            top.getChildren().stream().filter(MavenConsumer::isCompiledAgainst).map(DependencyNode::getDependency)
                .filter(declared -> !declared.getExclusions().isEmpty())
                .forEach(excluding -> addWithheld(withParents, excluding, resolution));
        } catch (DependencyCollectionException error) {
            List<Exception> causes = error.getResult().getExceptions();
            for (Exception cause : causes.isEmpty() ? Collections.singletonList(error) : causes) {
                resolution.unresolved.add(notFound(subjectOf(cause, library), cause));
            }
        }
        return resolution;
    }
}
