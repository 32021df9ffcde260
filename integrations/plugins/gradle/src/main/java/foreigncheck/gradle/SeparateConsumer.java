package foreigncheck.gradle;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.DependencySubstitutions;
import org.gradle.api.artifacts.ExcludeRule;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.attributes.AttributeContainer;

/**
 * Resolves what a variant publishes as another build would: without the versions that the project's other dependencies,
 * its locks and its resolution rules choose. A detached configuration has none of those.
 */
final class SeparateConsumer {
    private SeparateConsumer() {
    }

    private static void addPublished(Project project, Variant variant, Configuration users) {
        if (variant.elements == null) {
            return;
        }
        for (Dependency dependency : variant.elements.getAllDependencies()) {
            boolean isItself = dependency instanceof ProjectDependency
                && Versions.pathOf((ProjectDependency) dependency).equals(project.getPath());
            if (!isItself) {
                users.getDependencies().add(dependency);
            }
        }
        Versions.copyConstraints(variant.elements, users);
        for (Configuration declaring : variant.elements.getHierarchy()) {
            for (ExcludeRule rule : declaring.getExcludeRules()) {
                Map<String, String> keys = new HashMap<>();
                keys.put("group", rule.getGroup());
                keys.put("module", rule.getModule());
                keys.values().removeIf(Objects::isNull);
                users.exclude(keys);
            }
        }
    }

    /** Where the metadata has another version than the script, or the script names a module of the same build. */
    private static void addRules(Project project, Variant variant, Configuration users) {
        Function<ModuleVersionIdentifier, String> mapping =
            variant.elements == null ? module -> null : variant.publication.mapping(variant.elements);
        // Spring's plugin puts the managed versions into the pom. Other projects of the build manage them alike.
        boolean isManaged =
            !variant.publication.exists || project.getPluginManager().hasPlugin("io.spring.dependency-management");
        DependencySubstitutions rules = users.getResolutionStrategy().getDependencySubstitution();
        Map<String, Object> targets = new HashMap<>();
        for (ResolvedDependencyResult edge : Graph.declaredEdges(variant.compile)) {
            if (!(edge.getRequested() instanceof ModuleComponentSelector)) {
                continue;
            }
            ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
            ModuleVersionIdentifier selected = edge.getSelected().getModuleVersion();
            Project sibling = Graph.projectOf(project, edge.getSelected());
            String mapped = mapping.apply(selected);
            boolean isFilledIn = asked.getVersion().isEmpty()
                && (isManaged || asked.getGroup().equals("org.jetbrains.kotlin"));
            if (sibling != null) {
                targets.put(asked.getDisplayName(), rules.project(sibling.getPath()));
            } else if (mapped != null || isFilledIn) {
                targets.put(asked.getDisplayName(),
                    Graph.key(selected) + ":" + (mapped == null ? selected.getVersion() : mapped));
            }
        }
        rules.all(dependency -> {
            Object target = targets.get(dependency.getRequested().getDisplayName());
            if (target != null) {
                dependency.useTarget(target);
            }
        });
    }

    @SuppressWarnings("unchecked")
    static Dependencies resolve(Project project, Variant variant) {
        Configuration users = project.getConfigurations().detachedConfiguration();
        // This resolves the compile classpath, and so lets plugins add their late dependencies first.
        addRules(project, variant, users);
        for (Variant part = variant; part != null; part = part.base) {
            addPublished(project, part, users);
        }
        AttributeContainer attributes = variant.compile.getAttributes();
        for (Attribute<?> key : attributes.keySet()) {
            users.getAttributes().attribute((Attribute<Object>) key, attributes.getAttribute(key));
        }
        Versions.skipVerification(project, users);
        return new Dependencies(project, variant, users, false);
    }
}
