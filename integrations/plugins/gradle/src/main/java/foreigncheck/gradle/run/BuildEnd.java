package foreigncheck.gradle.run;

import foreigncheck.gradle.compat.Versions;
import foreigncheck.launcher.Servers;
import org.gradle.BuildResult;
import org.gradle.api.Action;
import org.gradle.api.Task;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** Ends the processes of the command with the build, as the daemon lives on. The configuration cache can store it. */
public final class BuildEnd {
    /** Null before Gradle 6.1. */
    private final Provider<?> service;

    /** Not loaded by older versions of Gradle, which lack its interface. */
    public abstract static class Service implements BuildService<BuildServiceParameters.None>, AutoCloseable {
        /** Projects that load the plugin each for itself cannot share its classes. */
        static Provider<?> usedBy(Task task) {
            String name = "foreignCheckProcesses" + System.identityHashCode(Service.class);
            Provider<Service> service =
                task.getProject().getGradle().getSharedServices().registerIfAbsent(name, Service.class, spec -> { });
            task.usesService(service);
            return service;
        }

        @Override
        public void close() {
            Servers.endAll();
        }
    }

    @SuppressWarnings("deprecation")
    public BuildEnd(Task task) {
        service = Versions.since("6.1") ? Service.usedBy(task) : null;
        if (service == null) {
            task.getProject().getGradle().buildFinished((Action<BuildResult>) result -> Servers.endAll());
        }
    }

    /** Gradle closes a service only if a task has asked for it. */
    public void expect() {
        if (service != null) {
            service.get();
        }
    }
}
