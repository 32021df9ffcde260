package foreigncheck.gradle.run;

import foreigncheck.launcher.Servers;
import org.gradle.api.Task;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** Ends the processes of the command with the build, as the daemon lives on. The configuration cache can store it. */
public final class BuildEnd {
    private final Provider<Service> service;

    /** Gradle closes it when the build ends. */
    public abstract static class Service implements BuildService<BuildServiceParameters.None>, AutoCloseable {
        @Override
        public void close() {
            Servers.endAll();
        }
    }

    public BuildEnd(Task task) {
        // Projects that load the plugin each for itself cannot share its classes.
        String name = "foreignCheckProcesses" + System.identityHashCode(Service.class);
        service = task.getProject().getGradle().getSharedServices().registerIfAbsent(name, Service.class, spec -> { });
        task.usesService(service);
    }

    /** Gradle closes a service only if a task has asked for it. */
    public void expect() {
        service.get();
    }
}
