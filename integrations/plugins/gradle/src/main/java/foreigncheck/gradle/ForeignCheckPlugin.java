package foreigncheck.gradle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gradle.api.Action;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the extension and the tasks to a project and, at the root, to all projects that are not isolated. */
public class ForeignCheckPlugin implements Plugin<Project> {
    private static final List<Class<? extends Task>> TYPES = Arrays.asList(CheckForeignClassUsageTask.class,
        UpdateForeignClassUsageTask.class, AcceptForeignClassUsageTask.class, ForeignClassDepsTask.class,
        ExplainForeignClassTask.class);

    private static void register(Project project, Family family, int first) {
        ProjectModel.of(project).add(family);
        for (int index = first; index < family.taskNames.size(); index++) {
            Versions.register(project, family.taskNames.get(index), TYPES.get(index));
        }
    }

    /** Names that the build has taken stay its own. */
    private static void completeFurtherBaselines(Project project) {
        for (String check : new ArrayList<>(project.getTasks().withType(CheckForeignClassUsageTask.class).getNames())) {
            Family family = Family.ofFurther(check);
            if (Collections.disjoint(project.getTasks().getNames(), family.taskNames.subList(1, 3))) {
                register(project, family, 1);
            }
        }
    }

    @Override
    public void apply(Project project) {
        register(project, Family.MAIN, 0);
        if (!project.getState().getExecuted()) {
            project.afterEvaluate(ForeignCheckPlugin::completeFurtherBaselines);
        }
        project.getPlugins().withType(LifecycleBasePlugin.class, (Action<LifecycleBasePlugin>) plugin ->
            Versions.configure(project, "check",
                check -> check.dependsOn(project.getTasks().withType(CheckForeignClassUsageTask.class))));
        if (ProjectModel.of(project).isRoot() && !Versions.isIsolated(project)) {
            project.getSubprojects().forEach(below -> below.getPluginManager().apply(ForeignCheckPlugin.class));
        }
    }
}
