package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.Versions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ProjectDependency;

/** Whether anybody compiles against a project. */
public final class Audience {
    private Audience() {
    }

    private static boolean names(Dependency dependency, Project project) {
        return dependency instanceof ProjectDependency
            ? Versions.pathOf((ProjectDependency) dependency).equals(project.getPath())
            : dependency.getName().equals(project.getName());
    }

    private static boolean mayDependOn(Project other, Project project) {
        return !other.getState().getExecuted() || new ArrayList<>(other.getConfigurations()).stream()
            .flatMap(configuration -> configuration.getDependencies().stream()).anyMatch(one -> names(one, project));
    }

    /**
     * True for a sample or a benchmark. A build that publishes nothing may be released in another way, and the projects
     * of an included build have consumers in the outer one.
     */
    public static boolean isEmpty(Project project) {
        if (Publication.existsIn(project) || Versions.isIsolated(project) || project.getGradle().getParent() != null) {
            return false;
        }
        Set<Project> others = new HashSet<>(project.getRootProject().getAllprojects());
        others.remove(project);
        return others.stream().anyMatch(other -> other.getState().getExecuted() && Publication.existsIn(other))
            && others.stream().noneMatch(other -> mayDependOn(other, project));
    }
}
