package foreigncheck.gradle.classpath;

import foreigncheck.gradle.variants.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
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
public final class Graph {
    private Graph() {
    }

    public static String key(ModuleVersionIdentifier module) {
        return module.getGroup() + ":" + module.getName();
    }

    public static String key(ModuleComponentSelector module) {
        return module.getGroup() + ":" + module.getModule();
    }

    public static String key(Dependency dependency) {
        return dependency.getGroup() + ":" + dependency.getName();
    }

    public static ResolutionResult of(Configuration configuration) {
        return configuration.getIncoming().getResolutionResult();
    }

    /** It asks a copy. Once the original has failed, Gradle would no longer skip a task that has no sources. */
    public static boolean resolves(Configuration configuration) {
        return of(configuration.copyRecursive()).getAllDependencies().stream()
            .allMatch(ResolvedDependencyResult.class::isInstance);
    }

    public static Stream<ResolvedDependencyResult> edges(ResolvedComponentResult component) {
        return component.getDependencies().stream()
            .filter(edge -> edge instanceof ResolvedDependencyResult && !edge.isConstraint())
            .map(ResolvedDependencyResult.class::cast);
    }

    /** What the projects of the build declare themselves. */
    public static List<ResolvedDependencyResult> declaredEdges(Configuration configuration) {
        return of(configuration).getAllComponents().stream()
            .filter(component -> component.getId() instanceof ProjectComponentIdentifier).flatMap(Graph::edges)
            .collect(Collectors.toList());
    }

    /** Of each {@code group:artifact}. */
    public static Map<String, String> versions(Configuration configuration) {
        Map<String, String> versions = new HashMap<>();
        of(configuration).getAllComponents().stream().map(ResolvedComponentResult::getModuleVersion)
            .filter(Objects::nonNull).forEach(module -> versions.put(key(module), module.getVersion()));
        return versions;
    }

    /** Those of the variant's own build on its compile classpaths, apart from itself. */
    public static Set<String> projectPathsIn(Variant variant) {
        return variant.sources.stream().flatMap(set -> of(set.compile).getAllComponents().stream())
            .map(component -> projectOf(variant, component)).filter(Objects::nonNull).map(Project::getPath)
            .filter(path -> !path.equals(variant.project.getPath())).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Null unless it is a project of the variant's own build. One of an included build may have the same path. */
    public static Project projectOf(Variant variant, ResolvedComponentResult component) {
        if (!(component.getId() instanceof ProjectComponentIdentifier)) {
            return null;
        }
        ProjectComponentIdentifier id = (ProjectComponentIdentifier) component.getId();
        ProjectComponentIdentifier own = (ProjectComponentIdentifier) of(variant.compile()).getRoot().getId();
        return id.getBuild().equals(own.getBuild()) ? variant.project.findProject(id.getProjectPath()) : null;
    }
}
