package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.variants.Variant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.DependencySubstitutions;
import org.gradle.api.artifacts.ModuleVersionSelector;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;

/** The rules that a consumer takes from the library's build: where its script names a sibling, or no version. */
final class BorrowedRules {
    private BorrowedRules() {
    }

    static void addTo(Configuration consumer, Variant library) {
        Project project = library.project;
        // Spring's plugin puts the managed versions into the pom. Other projects of the build manage them alike.
        boolean isManaged = !library.publication.exists || library.base != null
            || project.getPluginManager().hasPlugin("io.spring.dependency-management");
        DependencySubstitutions rules = consumer.getResolutionStrategy().getDependencySubstitution();
        Map<String, String> projects = new HashMap<>();
        Map<String, String> versions = new HashMap<>();
        for (ResolvedDependencyResult edge : Graph.declaredEdges(library.compile())) {
            if (!(edge.getRequested() instanceof ModuleComponentSelector)) {
                continue;
            }
            ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
            Project sibling = Graph.projectOf(library, edge.getSelected());
            boolean isOwn = project.equals(Graph.projectOf(library, edge.getFrom()));
            if (sibling != null) {
                projects.put(asked.getDisplayName(), sibling.getPath());
            } else if (isManaged || !isOwn || asked.getGroup().equals("org.jetbrains.kotlin")) {
                versions.put(Graph.key(asked), edge.getSelected().getModuleVersion().getVersion());
            }
        }
        rules.all(dependency -> Optional.ofNullable(projects.get(dependency.getRequested().getDisplayName()))
            .ifPresent(path -> dependency.useTarget(rules.project(path))));
        consumer.getResolutionStrategy().eachDependency(dependency -> {
            ModuleVersionSelector asked = dependency.getRequested();
            String version = versions.get(asked.getGroup() + ":" + asked.getName());
            if (version != null && Objects.toString(asked.getVersion(), "").isEmpty()) {
                dependency.useVersion(version);
            }
        });
    }
}
