package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.classpath.Origin;
import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.compat.Verification;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.Unresolved;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;

/**
 * Resolves what a variant offers as another Gradle build would: without the versions that the project's other
 * dependencies, its locks and its resolution rules choose.
 */
final class GradleConsumer {
    private final Variant library;
    private final Consumer consumer;
    private final Offer offer;

    private GradleConsumer(Variant library, Siblings siblings) {
        this.library = library;
        consumer = new Consumer(library);
        offer = new Offer(library, siblings, consumer);
    }

    /** {@code siblings} is null if the library is not published. */
    static Consumer of(Variant library, Siblings siblings) {
        return Verification.quietly(library.project, () -> new GradleConsumer(library, siblings).resolve());
    }

    private Configuration configurationOf(Collection<Dependency> dependencies) {
        Configuration configuration = Downloads.likeLibrary(library);
        BorrowedRules.addTo(configuration, library);
        if (library.base == null && library.publication.maven != null) {
            Versions.ignoreIncludedBuilds(configuration);
        }
        configuration.getDependencies().addAll(dependencies);
        configuration.getDependencyConstraints().addAll(offer.constraints);
        offer.released.forEach(module -> configuration.exclude(Exclusions.ruleOf(module)));
        return configuration;
    }

    /** Only a way back to the project itself fails among projects, and consumers have that. */
    private void addGap(UnresolvedDependencyResult edge) {
        if (edge.getRequested() instanceof ModuleComponentSelector) {
            ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
            consumer.unresolved.add(asked.getVersion().isEmpty() ? Unresolved.withoutVersion(Graph.key(asked))
                : Consumer.notFound(asked.getDisplayName(), edge.getFailure()));
            if (!Failures.isOutage(edge.getFailure()) && Graph.of(library.compile()).getAllComponents().stream()
                .anyMatch(component -> component.getId().getDisplayName().equals(asked.getDisplayName()))) {
                consumer.filtered = asked.getDisplayName();
            }
        }
        consumer.isGraphWhole = false;
    }

    /** The pom tells this for a library that has one. */
    private void addWithheld(Set<String> given) {
        List<Dependency> whole = offer.dependencies.stream().filter(ExternalModuleDependency.class::isInstance)
            .map(ExternalModuleDependency.class::cast)
            .filter(one -> !one.isTransitive() || !one.getExcludeRules().isEmpty())
            .map(one -> library.project.getDependencies()
                .create(Graph.key(one) + ":" + Objects.toString(one.getVersion(), ""))).collect(Collectors.toList());
        if (whole.isEmpty() || library.base == null && library.publication.maven != null) {
            return;
        }
        Configuration configuration = configurationOf(whole);
        Set<String> lacking = Graph.of(configuration).getAllComponents().stream()
            .filter(one -> given.contains(Graph.key(one.getModuleVersion()))).flatMap(Graph::edges)
            .map(ResolvedDependencyResult::getSelected)
            .filter(one -> !given.contains(Graph.key(one.getModuleVersion())))
            .map(one -> one.getId().getDisplayName()).collect(Collectors.toSet());
        consumer.withheld = new Dependencies(library.project);
        consumer.withheld.addResolved(library, configuration, true, id -> lacking.contains(id.getDisplayName()));
    }

    private void resolveDependencies() {
        Configuration configuration = configurationOf(offer.dependencies);
        boolean keepsFiles = !library.publication.exists;
        consumer.classpath.addResolved(library, configuration, true,
            id -> keepsFiles || Dependencies.isNoPlainFile(id));
        Graph.of(configuration).getAllDependencies().stream().filter(UnresolvedDependencyResult.class::isInstance)
            .forEach(edge -> addGap((UnresolvedDependencyResult) edge));
        consumer.rules.addEdgesOf(Graph.of(configuration));
        addWithheld(Graph.versions(configuration).keySet());
    }

    private Consumer resolve() {
        if (library.runtimeElements != null) {
            library.runtimeElements.getAllDependencies().forEach(one -> consumer.atRunTime.add(
                one instanceof ProjectDependency ? "project(" + Versions.pathOf((ProjectDependency) one) + ")"
                    : Graph.key(one)));
        }
        if (!offer.dependencies.isEmpty()) {
            resolveDependencies();
        }
        offer.followed.values().forEach(one -> consumer.classpath.add(Origin.ofProject(one.project), one.classes));
        return consumer;
    }
}
