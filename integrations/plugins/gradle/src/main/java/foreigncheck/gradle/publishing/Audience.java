package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ProjectDependency;

/** Whether anybody compiles against a project. */
public enum Audience {
    CONSUMERS,
    /** A sample or a benchmark. */
    NO_CONSUMERS,
    APPLICATION;

    /** The paths and the names by which the projects of the build depend on others. */
    private static Set<String> dependedOn(Project project) {
        return BuildState.once(project, "depended on", () -> BuildState.visibleFrom(project).stream()
            .flatMap(other -> new ArrayList<>(other.getConfigurations()).stream()
                .flatMap(configuration -> configuration.getDependencies().stream())
                .map(one -> one instanceof ProjectDependency ? Versions.pathOf((ProjectDependency) one) : one.getName())
                .filter(name -> !name.equals(other.getPath()) && !name.equals(other.getName())))
            .collect(Collectors.toSet()));
    }

    /**
     * A build that publishes nothing may be released in another way, and the projects of an included build have
     * consumers in the outer one. A project that is not configured yet may depend on any other.
     */
    private static boolean isLeftOver(Project project) {
        List<Project> visible = BuildState.visibleFrom(project);
        return project.getGradle().getParent() == null
            && visible.size() == project.getRootProject().getAllprojects().size()
            && visible.stream().anyMatch(Publication::existsIn)
            && !dependedOn(project).contains(project.getPath()) && !dependedOn(project).contains(project.getName());
    }

    /** Only of a project that publishes no jar do the plugins say what it is. */
    public static Audience of(Project project) {
        if (!Publication.librariesOf(project).isEmpty() || Publication.hasOtherThanMaven(project)) {
            return CONSUMERS;
        }
        Predicate<String> has = project.getPluginManager()::hasPlugin;
        if (Stream.of("application", "war", "ear", "org.springframework.boot").anyMatch(has)
            && !has.test("java-library")) {
            return APPLICATION;
        }
        return isLeftOver(project) ? NO_CONSUMERS : CONSUMERS;
    }
}
