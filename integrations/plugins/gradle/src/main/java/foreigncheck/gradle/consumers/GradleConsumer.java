package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.classpath.Origin;
import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Pom;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.JavaVariants;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.Unresolved;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolutionResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;

/**
 * Resolves what a variant publishes as another Gradle build would: without the versions that the project's other
 * dependencies, its locks and its resolution rules choose.
 */
final class GradleConsumer {
    private final Variant library;
    private final Project project;
    private final Siblings siblings;
    /** Null if the poms cannot be known. */
    private final PomReader poms;
    private final Set<String> doubts;
    private final Configuration configuration;
    private final Consumer consumer;
    private final Map<String, Variant> publishedSiblings = new LinkedHashMap<>();
    private final Set<String> followed = new HashSet<>();

    GradleConsumer(Variant library, Siblings siblings, PomReader poms, Set<String> doubts) {
        this.library = library;
        this.siblings = siblings;
        this.poms = poms;
        this.doubts = doubts;
        project = library.project;
        configuration = Downloads.likeLibrary(library, Downloads.detached(project));
        consumer = new Consumer(library);
    }

    private void addVariant(Variant variant, Exclusions excluded) {
        Publication publication = variant.publication;
        File pom = poms == null ? null : publication.pom(doubts);
        if (pom != null && !Pom.hasModuleMetadata(pom)) {
            addPom(publication, excluded);
        } else {
            addElements(variant, pom != null, excluded);
        }
        // This release evicts an older one that a dependency asks for.
        if (publication.maven != null) {
            configuration.exclude(Exclusions.ruleOf(publication.module()));
        }
    }

    private void addPom(Publication publication, Exclusions excluded) {
        try {
            poms.dependenciesOf(publication.coordinates()).stream()
                .filter(one -> !one.isOptional() && !excluded.cover(Artifacts.moduleOf(one.getArtifact())))
                .forEach(one -> addFromPom(one, excluded));
        } catch (RepositoryException error) {
            consumer.unresolved.add(Unresolved.invalidPom(publication.coordinates(), Artifacts.messageOf(error)));
        }
    }

    private void addFromPom(org.eclipse.aether.graph.Dependency dependency, Exclusions excluded) {
        Artifact artifact = dependency.getArtifact();
        Publication sibling = siblings.find(Artifacts.coordinatesOf(artifact));
        if (sibling != null && dependency.getScope().matches("compile|runtime|")) {
            requirePublished(sibling);
        }
        if (!dependency.getScope().matches("compile|")) {
            return;
        }
        Exclusions below = excluded.and(dependency.getExclusions().stream()
            .map(one -> one.getGroupId() + ":" + one.getArtifactId()).collect(Collectors.toList()));
        String classifier = artifact.getClassifier();
        if (sibling != null) {
            addSibling(sibling.project, Versions.dependencyOn(project, sibling.project), below, classifier.isEmpty());
        } else {
            String notation = Artifacts.moduleOf(artifact) + ":" + BuildRepository.selectorOf(artifact.getVersion())
                + (classifier.isEmpty() ? "" : ":" + classifier);
            add((ModuleDependency) project.getDependencies().create(notation), below);
        }
    }

    /** With {@code versionMapping}, the module metadata has the versions of the pom. Otherwise there are none. */
    private Map<String, String> mappedVersions(Variant variant) {
        Map<String, String> versions = new HashMap<>();
        try {
            if (Versions.mapsVersions(variant.publication.maven, variant.elements)) {
                poms.dependenciesOf(variant.publication.coordinates()).forEach(one ->
                    versions.put(Artifacts.moduleOf(one.getArtifact()), one.getArtifact().getVersion()));
            }
        } catch (RepositoryException | GradleException error) {
            doubts.add("The versions that " + variant.project.getDisplayName() + " publishes cannot be read");
        }
        return versions;
    }

    private void addElements(Variant variant, boolean hasPom, Exclusions excluded) {
        Map<String, String> mapped = hasPom ? mappedVersions(variant) : Collections.emptyMap();
        Exclusions below = excluded;
        for (Configuration declaring : variant.elements.getHierarchy()) {
            below = below.andRules(declaring.getExcludeRules());
        }
        for (Dependency dependency : variant.elements.getAllDependencies()) {
            if (dependency instanceof ProjectDependency) {
                addProject((ProjectDependency) dependency, excluded, below);
            } else if (!(dependency instanceof ExternalModuleDependency)) {
                configuration.getDependencies().add(dependency);
            } else if (!excluded.cover(Graph.key(dependency))) {
                ExternalModuleDependency declared = (ExternalModuleDependency) dependency;
                String version = mapped.get(Graph.key(declared));
                boolean isMapped = version != null && !version.equals(declared.getVersion());
                add(isMapped ? Versions.withVersion(declared, version) : declared, below);
            }
        }
        configuration.getDependencyConstraints().addAll(variant.elements.getAllDependencyConstraints());
        if (seesPublications() && variant.runtimeElements != null) {
            variant.runtimeElements.getAllDependencies().withType(ProjectDependency.class).stream()
                .filter(dependency -> !excluded.cover(Graph.key(dependency)))
                .forEach(dependency -> requirePublished(project.project(Versions.pathOf(dependency))));
        }
    }

    private void add(ModuleDependency dependency, Exclusions below) {
        configuration.getDependencies().add(below.appliedTo(dependency));
    }

    private boolean seesPublications() {
        return library.publication.exists && !Versions.isIsolated(project);
    }

    private void addProject(ProjectDependency dependency, Exclusions excluded, Exclusions below) {
        String path = Versions.pathOf(dependency);
        if (path.equals(project.getPath())) {
            return;
        }
        if (!seesPublications()) {
            add(dependency, below);
        } else if (!excluded.cover(Graph.key(dependency))) {
            requirePublished(project.project(path));
            addSibling(project.project(path), dependency, below.andThoseOf(dependency), Versions.isPlain(dependency));
        }
    }

    /** One of the project's publications has to be. */
    private void requirePublished(Project sibling) {
        List<Publication> all = Siblings.publicationsOf(sibling);
        if (all.stream().allMatch(one -> siblings.faultOf(one, doubts).isPresent())) {
            requirePublished(all.get(0));
        }
    }

    /** A further variant may be left out of the publication, and its dependencies with it. */
    private void requirePublished(Publication sibling) {
        if (library.base == null) {
            siblings.faultOf(sibling, doubts).ifPresent(consumer.unresolved::add);
        }
    }

    /** The main jar of a Java project is judged by its publication. Gradle resolves any other as it is offered. */
    private void addSibling(Project sibling, ModuleDependency dependency, Exclusions below, boolean isMainJar) {
        if (!Publication.existsIn(sibling) || !isMainJar || !JavaVariants.isPlainJava(sibling)) {
            add(dependency, below);
        } else if (!sibling.equals(project) && followed.add(sibling.getPath() + below)) {
            addVariant(publishedSiblings.computeIfAbsent(sibling.getPath(), path -> JavaVariants.main(sibling)), below);
        }
    }

    /** Only a way back to the project itself fails among projects, and consumers have that. */
    private void addGap(UnresolvedDependencyResult edge) {
        if (edge.getRequested() instanceof ModuleComponentSelector) {
            ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
            consumer.unresolved.add(asked.getVersion().isEmpty() ? Unresolved.withoutVersion(Graph.key(asked))
                : Unresolved.notFound(asked.getDisplayName(), Failures.causeOf(edge.getFailure())));
        }
        consumer.isGraphWhole = false;
    }

    ResolutionResult graph() {
        return Graph.of(configuration);
    }

    Consumer resolve() {
        BorrowedRules.addTo(configuration, library);
        if (poms != null) {
            Versions.ignoreIncludedBuilds(configuration);
        }
        for (Variant part = library; part != null; part = part.base) {
            addVariant(part, Exclusions.NONE);
        }
        if (library.runtimeElements != null) {
            library.runtimeElements.getAllDependencies().forEach(one -> consumer.atRunTime.add(
                one instanceof ProjectDependency ? "project(" + Versions.pathOf((ProjectDependency) one) + ")"
                    : Graph.key(one)));
        }
        boolean keepsFiles = !library.publication.exists;
        consumer.classpath.addResolved(library, configuration, true,
            id -> keepsFiles || Dependencies.isNoPlainFile(id));
        publishedSiblings.values().forEach(one -> consumer.classpath.add(Origin.ofProject(one.project), one.classes));
        graph().getAllDependencies().stream().filter(UnresolvedDependencyResult.class::isInstance)
            .forEach(edge -> addGap((UnresolvedDependencyResult) edge));
        return consumer;
    }
}
