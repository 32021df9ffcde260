package foreigncheck.gradle;

import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.run.Command;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Outcome;
import foreigncheck.launcher.Servers;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;
import org.gradle.work.DisableCachingByDefault;

/** Judges a project. When the build ends, one report is printed for all projects in which this task has run. */
@DisableCachingByDefault(because = "It has no outputs")
public class ForeignCheckReportTask extends ForeignCheckTask {
    private final Provider<?> collector =
        getProject().getGradle().getSharedServices().registerIfAbsent("foreignCheckReport", Parts.class, spec -> { });
    private final Provider<File> rootBuildFolder = rootBuildFolder(getProject());

    /** Projects that load the plugin each for itself share one instance, so they speak to it in the JDK's types. */
    public abstract static class Parts implements BuildService<BuildServiceParameters.None>, AutoCloseable,
        BiConsumer<String, Consumer<List<String>>> {
        private final List<String> parts = new ArrayList<>();
        private Consumer<List<String>> finish = all -> { };

        @Override
        public synchronized void accept(String part, Consumer<List<String>> print) {
            parts.add(part);
            finish = print;
        }

        @Override
        public void close() {
            finish.accept(parts);
        }
    }

    @SuppressWarnings("unchecked")
    public ForeignCheckReportTask() {
        setDescription("Shows the findings of all projects, and writes a page and a patch. It fails for no finding.");
        usesService((Provider<? extends BuildService<?>>) collector);
    }

    /** An isolated project must not ask the root. */
    private static Provider<File> rootBuildFolder(Project project) {
        File usual = new File(project.getRootDir(), "build");
        return Versions.isIsolated(project) ? project.provider(() -> usual)
            : project.getRootProject().getLayout().getBuildDirectory().getAsFile();
    }

    @Override
    Command command() {
        return Command.REPORT;
    }

    private static void print(Launcher launcher, List<String> parts, File buildFolder) {
        try {
            Outcome outcome = launcher.report("gradle", parts, "gradle " + Command.ACCEPT.mainTask, buildFolder);
            if (outcome.exitCode != 0) {
                throw new GradleException(outcome.failure);
            }
            Logging.getLogger(ForeignCheckReportTask.class).quiet("\n{}", outcome.report);
        } catch (IOException error) {
            throw new GradleException(error.getMessage(), error);
        } finally {
            Servers.endAll();
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    void show(String part) throws IOException {
        Launcher launcher = request.get().launcher();
        File buildFolder = rootBuildFolder.get();
        ((BiConsumer<String, Consumer<List<String>>>) collector.get())
            .accept(part, parts -> print(launcher, parts, buildFolder));
    }
}
