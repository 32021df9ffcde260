package foreigncheck.gradle;

import org.gradle.api.Action;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the tasks to a project and, at the root, to all projects. */
public class ForeignCheckPlugin implements Plugin<Project> {
    static final String CHECK = "checkForeignClassUsage";
    static final String UPDATE = "updateForeignClassUsage";
    static final String ACCEPT = "acceptForeignClassUsage";
    static final String DEPS = "foreignClassDeps";
    static final String EXPLAIN = "explainForeignClass";

    private static <T extends ForeignCheckTask> void add(Project project, String name, Class<T> type, Settings shared) {
        Versions.register(project, name, type, task -> task.settings = shared);
    }

    @Override
    public void apply(Project project) {
        Settings shared = new Settings(project);
        add(project, CHECK, CheckForeignClassUsageTask.class, shared);
        add(project, UPDATE, UpdateForeignClassUsageTask.class, shared);
        add(project, ACCEPT, AcceptForeignClassUsageTask.class, shared);
        add(project, DEPS, ForeignClassDepsTask.class, shared);
        add(project, EXPLAIN, ExplainForeignClassTask.class, shared);
        project.getPlugins().withType(LifecycleBasePlugin.class, (Action<LifecycleBasePlugin>) plugin ->
            Versions.configure(project, "check",
                check -> check.dependsOn(project.getTasks().withType(CheckForeignClassUsageTask.class))));
        if (project.getParent() == null) {
            project.getSubprojects().forEach(below -> below.getPluginManager().apply(ForeignCheckPlugin.class));
        }
    }
}
