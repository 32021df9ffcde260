package foreigncheck.gradle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolutionResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;

/** Questions to a resolved configuration. */
final class Graph {
    private Graph() {
    }

    static String key(ModuleVersionIdentifier module) {
        return module.getGroup() + ":" + module.getName();
    }

    static String key(ModuleComponentSelector module) {
        return module.getGroup() + ":" + module.getModule();
    }

    static String key(Dependency dependency) {
        return dependency.getGroup() + ":" + dependency.getName();
    }

    static ResolutionResult of(Configuration configuration) {
        return configuration.getIncoming().getResolutionResult();
    }

    static Stream<ResolvedDependencyResult> edges(ResolvedComponentResult component) {
        return component.getDependencies().stream()
            .filter(edge -> edge instanceof ResolvedDependencyResult && !Versions.isConstraint(edge))
            .map(ResolvedDependencyResult.class::cast);
    }

    /** What the projects of the build declare themselves. */
    static List<ResolvedDependencyResult> declaredEdges(Configuration configuration) {
        return of(configuration).getAllComponents().stream()
            .filter(component -> component.getId() instanceof ProjectComponentIdentifier).flatMap(Graph::edges)
            .collect(Collectors.toList());
    }

    static Map<String, String> versions(Configuration configuration) {
        Map<String, String> versions = new HashMap<>();
        of(configuration).getAllComponents().stream().map(ResolvedComponentResult::getModuleVersion)
            .filter(Objects::nonNull).forEach(module -> versions.put(key(module), module.getVersion()));
        return versions;
    }

    /** Null unless it is a project of this build. One of an included build may have the same path. */
    static Project projectOf(Project project, ResolvedComponentResult component) {
        if (!(component.getId() instanceof ProjectComponentIdentifier)) {
            return null;
        }
        Project other = project.findProject(((ProjectComponentIdentifier) component.getId()).getProjectPath());
        return other != null && other.getName().equals(component.getModuleVersion().getName()) ? other : null;
    }
}
