package foreigncheck.gradle;

import foreigncheck.launcher.Node;
import java.util.Objects;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.util.GradleVersion;

/** All that differs between Gradle 4.4 and 9. */
final class Versions {
    private Versions() {
    }

    private static boolean since(String version) {
        return GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(version)) >= 0;
    }

    static RegularFileProperty fileProperty(Project project) {
        return since("5.0") ? project.getObjects().fileProperty()
            : (RegularFileProperty) Reflection.call(project.getLayout(), "fileProperty");
    }

    @SuppressWarnings("deprecation")
    static <T extends Task> void register(Project project, String name, Class<T> type, Action<T> action) {
        if (since("4.9")) {
            project.getTasks().register(name, type, action);
        } else {
            project.getTasks().create(name, type, action);
        }
    }

    static void configure(Project project, String taskName, Action<Task> action) {
        if (since("5.0")) {
            project.getTasks().named(taskName, action);
        } else {
            action.execute(project.getTasks().getByName(taskName));
        }
    }

    /** Takes the versions from the other, which a platform or a lock file may have chosen. */
    static void resolveLike(Configuration configuration, Configuration other) {
        if (since("6.8")) {
            configuration.getResolutionStrategy().deactivateDependencyLocking();
            configuration.shouldResolveConsistentlyWith(other);
        }
    }

    static boolean isConstraint(DependencyResult edge) {
        return since("5.1") && edge.isConstraint();
    }

    /** Null if it is not set. */
    static String gradleProperty(Project project, String name) {
        return since("7.4") ? project.getProviders().gradleProperty(name).getOrNull()
            : Objects.toString(project.findProperty(name), null);
    }

    /** The configuration cache lets only a value source start a process while the build is configured. */
    static boolean hasNodeOnPath(Project project) {
        return since("7.5") ? NodeOnPath.isPresent(project) : Node.onPath() != null;
    }

    /** Not loaded by older versions, which lack its interface. */
    public abstract static class NodeOnPath implements ValueSource<Boolean, ValueSourceParameters.None> {
        static boolean isPresent(Project project) {
            return project.getProviders().of(NodeOnPath.class, spec -> { }).get();
        }

        @Override
        public Boolean obtain() {
            return Node.onPath() != null;
        }
    }
}
