package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.JavaVariants;
import foreigncheck.gradle.variants.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.DependencyConstraint;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.attributes.Category;

/** What a variant declares for Gradle's consumers. It follows a published sibling into that one's declarations. */
final class Offer {
    final List<Dependency> dependencies = new ArrayList<>();
    final List<DependencyConstraint> constraints = new ArrayList<>();
    /** The {@code group:artifact} of each release, which evicts an older one that a dependency asks for. */
    final Set<String> released = new LinkedHashSet<>();
    final Map<String, Variant> followed = new LinkedHashMap<>();
    private final Variant library;
    /** Null if the library is not published. */
    private final Siblings siblings;
    private final Consumer consumer;
    private final Set<String> ways = new HashSet<>();

    Offer(Variant library, Siblings siblings, Consumer consumer) {
        this.library = library;
        this.siblings = siblings;
        this.consumer = consumer;
        for (Variant part = library; part != null; part = part.base) {
            addVariant(part, Exclusions.NONE);
        }
    }

    private static boolean isPlatform(Dependency dependency) {
        Category category = dependency instanceof ModuleDependency
            ? ((ModuleDependency) dependency).getAttributes().getAttribute(Category.CATEGORY_ATTRIBUTE) : null;
        return category != null && category.getName().endsWith(Category.REGULAR_PLATFORM);
    }

    /** With {@code versionMapping}, the metadata has the versions that the build resolves. A pom needs one for each. */
    private Dependency withPublishedVersion(Variant variant, Dependency dependency, boolean isPomOnly) {
        String declared = Objects.toString(dependency.getVersion(), "");
        boolean isMapped = variant.publication.maven != null && library.base == null
            && Versions.mapsVersions(variant.publication.maven, variant.elements);
        String resolved = isMapped || isPomOnly && declared.isEmpty()
            ? Graph.versions(library.compile()).get(Graph.key(dependency)) : null;
        return resolved == null || resolved.equals(declared) ? dependency
            : Versions.withVersion((ExternalModuleDependency) dependency, resolved);
    }

    private void addVariant(Variant variant, Exclusions excluded) {
        Publication publication = variant.publication;
        // A further variant is only in the module metadata, and may be left out of that.
        Metadata metadata = library.base == null ? publication.metadata() : null;
        boolean isPomOnly = metadata != null && !metadata.expectsModule();
        Expectation expected = new Expectation(publication, isPomOnly ? null : variant.elements.getName());
        if (metadata != null) {
            consumer.expectations.add(expected);
        }
        if (publication.maven != null) {
            released.add(publication.module);
        }
        if (!isPomOnly || Versions.componentOf(publication.maven).isPresent()) {
            addElements(variant, isPomOnly, excluded, expected.dependencies);
        }
    }

    private void addElements(Variant variant, boolean isPomOnly, Exclusions excluded, Map<String, String> expected) {
        Exclusions below = excluded;
        for (Configuration declaring : variant.elements.getHierarchy()) {
            below = below.andRules(declaring.getExcludeRules());
        }
        for (Dependency dependency : variant.elements.getAllDependencies()) {
            Map<String, String> listed = isPlatform(dependency) ? new HashMap<>() : expected;
            if (dependency instanceof ProjectDependency) {
                // A pom cannot name the test fixtures of a project.
                boolean isLost = isPomOnly && !Versions.isPlain((ProjectDependency) dependency);
                listed.put(Versions.pathOf((ProjectDependency) dependency), isLost ? "lost" : "");
                addProject((ProjectDependency) dependency, excluded, below);
            } else if (dependency instanceof ExternalModuleDependency) {
                Dependency published = withPublishedVersion(variant, dependency, isPomOnly);
                listed.put(Graph.key(published), Objects.toString(published.getVersion(), ""));
                if (!excluded.cover(Graph.key(published))) {
                    dependencies.add(below.appliedTo((ModuleDependency) published));
                }
            } else {
                dependencies.add(dependency);
            }
        }
        if (!isPomOnly) {
            constraints.addAll(variant.elements.getAllDependencyConstraints());
        }
        if (siblings != null && variant.runtimeElements != null) {
            variant.runtimeElements.getAllDependencies().withType(ProjectDependency.class).stream()
                .map(dependency -> BuildState.sibling(library.project, Versions.pathOf(dependency)))
                .filter(sibling -> sibling != null && !isExcluded(sibling, excluded)).forEach(this::requirePublished);
        }
    }

    private static boolean isExcluded(Project sibling, Exclusions excluded) {
        return Publication.allOf(sibling).stream().anyMatch(one -> excluded.cover(one.module));
    }

    /** One of the project's publications has to be. A further variant may be left out, and its dependencies with it. */
    private void requirePublished(Project sibling) {
        List<Publication> all = Publication.allOf(sibling);
        if (library.base == null && all.stream().allMatch(one -> siblings.faultOf(one).isPresent())) {
            consumer.unresolved.add(siblings.faultOf(all.get(0)).get());
        }
    }

    /** The main jar of a Java project is judged by its publication. Gradle resolves any other as it is offered. */
    private void addProject(ProjectDependency dependency, Exclusions excluded, Exclusions below) {
        String path = Versions.pathOf(dependency);
        Project sibling = siblings == null ? null : BuildState.sibling(library.project, path);
        if (path.equals(library.project.getPath()) || sibling != null && isExcluded(sibling, excluded)) {
            return;
        }
        if (sibling != null) {
            requirePublished(sibling);
        }
        Exclusions further = below.andThoseOf(dependency);
        if (sibling == null || !Publication.existsIn(sibling) || !Versions.isPlain(dependency)
            || !JavaVariants.isPlainJava(sibling)) {
            dependencies.add(below.appliedTo(dependency));
        } else if (ways.add(path + further)) {
            addVariant(followed.computeIfAbsent(path, key -> JavaVariants.main(sibling)), further);
        }
    }
}
