package foreigncheck.gradle;

import org.gradle.api.Project;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** Hands the root's extension to isolated projects, which must not touch the root. */
public abstract class RootDefaults implements BuildService<BuildServiceParameters.None> {
    private volatile ForeignCheckExtension extension;

    private static RootDefaults of(Project project) {
        // Projects that load the plugin each for itself cannot share its classes.
        String name = "foreignCheckDefaults" + System.identityHashCode(RootDefaults.class);
        return project.getGradle().getSharedServices().registerIfAbsent(name, RootDefaults.class, spec -> { }).get();
    }

    static void offer(Project root, ForeignCheckExtension extension) {
        of(root).extension = extension;
    }

    static ForeignCheckExtension find(Project project) {
        return of(project).extension;
    }
}
