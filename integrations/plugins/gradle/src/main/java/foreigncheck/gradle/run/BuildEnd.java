package foreigncheck.gradle.run;

import foreigncheck.gradle.consumers.Poms;
import foreigncheck.launcher.Servers;
import java.io.File;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.Task;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** What the running tasks of a build share. It ends the command's processes with the build, as the daemon lives on. */
public final class BuildEnd {
    private final Provider<Service> service;

    /** Gradle closes it when the build ends. */
    public abstract static class Service implements BuildService<BuildServiceParameters.None>, AutoCloseable {
        /** The paths of the checks that have started, and have not passed. */
        public final Set<String> unfinishedChecks = ConcurrentHashMap.newKeySet();
        /** By the path of a project, the checksum of each pom and each module file that its check has read. */
        public final Map<String, Map<File, String>> metadataRead = new ConcurrentHashMap<>();
        final Poms poms = new Poms();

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
    public Service expect() {
        return service.get();
    }
}
