package foreigncheck.gradle;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.run.Command;
import foreigncheck.gradle.run.Family;
import foreigncheck.gradle.run.ProjectModel;
import java.util.ArrayList;
import java.util.Collections;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.initialization.Settings;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.plugins.PluginAware;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.gradle.util.GradleVersion;

/** Adds the extension and the tasks. In a settings script or an init script, it does so for every project. */
public class ForeignCheckPlugin implements Plugin<PluginAware> {
    private static Class<? extends Task> taskTypeOf(Command command) {
        switch (command) {
            case CHECK:
                return CheckForeignClassUsageTask.class;
            case UPDATE:
                return UpdateForeignClassUsageTask.class;
            case ACCEPT:
                return AcceptForeignClassUsageTask.class;
            case REPORT:
                return ForeignCheckReportTask.class;
            case DEPS:
                return ForeignClassDepsTask.class;
            default:
                return ExplainForeignClassTask.class;
        }
    }

    /** A check task that the build has registered gets an update and an accept, unless their names are taken. */
    private static void completeFurtherBaselines(Project project) {
        for (String check : new ArrayList<>(project.getTasks().withType(CheckForeignClassUsageTask.class).getNames())) {
            Family family = Family.ofFurther(check);
            if (Collections.disjoint(project.getTasks().getNames(), family.writersBefore(Command.CHECK))) {
                ProjectModel.of(project).add(family);
                family.tasks.keySet().stream().filter(Command::writes)
                    .forEach(command -> project.getTasks().register(family.tasks.get(command), taskTypeOf(command)));
            }
        }
    }

    /** Without a task of that name in the root, {@code gradle check} could not say that it checks nothing. */
    private static void ensureCheckTask(Project project) {
        if (ProjectModel.of(project).leavesOutSubprojects() && !project.getTasks().getNames().contains("check")) {
            project.getTasks().register("check", check -> check.dependsOn(Command.CHECK.mainTask));
        }
    }

    /** At the root, it also covers all projects that are not isolated. */
    private static void applyTo(Project project) {
        ProjectModel model = ProjectModel.of(project);
        project.getExtensions().create("foreignCheck", ForeignCheckExtension.class, model.settings);
        model.add(Family.MAIN);
        Family.MAIN.tasks.forEach((command, name) -> project.getTasks().register(name, taskTypeOf(command)));
        if (!project.getState().getExecuted()) {
            project.afterEvaluate(ForeignCheckPlugin::completeFurtherBaselines);
            project.afterEvaluate(ForeignCheckPlugin::ensureCheckTask);
        }
        project.getPlugins().withType(LifecycleBasePlugin.class, plugin -> project.getTasks().named("check",
            check -> check.dependsOn(project.getTasks().withType(CheckForeignClassUsageTask.class))));
        ReleaseGate.addTo(project);
        if (model.isRoot() && !Versions.isIsolated(project)) {
            project.getSubprojects().forEach(below -> below.getPluginManager().apply(ForeignCheckPlugin.class));
        }
    }

    private static void applyToEveryProject(Gradle gradle) {
        BuildState.of(gradle).coversAllProjects = true;
        Versions.applyToEveryProject(gradle, ForeignCheckPlugin.class);
    }

    static void refuseIfOld(GradleVersion version) {
        if (version.getBaseVersion().compareTo(GradleVersion.version("7.4")) < 0) {
            throw new GradleException("foreign-check needs Gradle 7.4 or later, and this build uses " + version + ".");
        }
    }

    /** Gradle runs an init script for buildSrc and for included builds too. Those are left alone. */
    @Override
    public void apply(PluginAware target) {
        refuseIfOld(GradleVersion.current());
        if (target instanceof Project) {
            applyTo((Project) target);
        } else if (target instanceof Settings) {
            Settings settings = (Settings) target;
            BuildState.of(settings.getGradle()).settingsScript = settings.getBuildscript();
            applyToEveryProject(settings.getGradle());
        } else if (((Gradle) target).getParent() == null) {
            applyToEveryProject((Gradle) target);
        }
    }
}
