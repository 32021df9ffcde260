package foreigncheck.gradle;

import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Settings;
import foreigncheck.gradle.run.BuildEnd;
import foreigncheck.gradle.run.Command;
import foreigncheck.gradle.run.Job;
import foreigncheck.gradle.run.ProjectModel;
import foreigncheck.gradle.run.Request;
import foreigncheck.launcher.Outcome;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Runs one command of foreign-check on the project. Its properties start as those of the extension. */
@DisableCachingByDefault(because = "It works on baselines among the sources")
public abstract class ForeignCheckTask extends DefaultTask {
    private final Settings settings;
    final Provider<Request> request;
    private final FileCollection readFiles;
    final BuildEnd buildEnd = new BuildEnd(this);
    boolean hasWarned;

    protected ForeignCheckTask() {
        setGroup("verification");
        ProjectModel model = ProjectModel.of(getProject());
        String name = getName();
        Request[] made = new Request[1];
        settings = model.settingsOf(name);
        request = getProject().provider(() -> {
            made[0] = made[0] == null ? new Request(model, model.familyOf(name)) : made[0];
            return made[0];
        });
        readFiles = getProject().files((Callable<Object>) () ->
            request.get().jobs.stream().map(Job::files).collect(Collectors.toList()));
        dependsOn((Callable<Object>) () -> request.get().metadataTasks());
        mustRunAfter((Callable<Object>) () -> model.familyOf(name).writersBefore(command()));
    }

    /** By default the published archive. */
    @Internal
    public ConfigurableFileCollection getClasses() {
        return settings.paths(Option.INPUTS).files;
    }

    /** What counts as API: precise or jetbrains. */
    @Internal
    public Property<String> getRules() {
        return settings.text(Option.RULES);
    }

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Internal
    public Property<String> getNode() {
        return settings.text(Option.NODE);
    }

    /** The baseline. By default that of foreign-check.json, or else {@code api/NAME.foreign}. */
    @Internal
    public RegularFileProperty getOutputFile() {
        return settings.file(Option.OUTPUT_FILE);
    }

    /** A second baseline, of the known issues with the classpaths. */
    @Internal
    public RegularFileProperty getMissingClasspathEntriesOutputFile() {
        return settings.file(Option.MISSING_CLASSPATH_ENTRIES_OUTPUT_FILE);
    }

    /** By default the compile classpath. */
    @Internal
    public ConfigurableFileCollection getClasspath() {
        return settings.paths(Option.CLASSPATH).files;
    }

    /** By default what a consumer resolves. */
    @Internal
    public ConfigurableFileCollection getApiClasspath() {
        return settings.paths(Option.API_CLASSPATH).files;
    }

    /** Annotations that take a declaration out of the API. */
    @Internal
    public ListProperty<String> getNonPublicMarkers() {
        return settings.list(Option.NON_PUBLIC_MARKERS);
    }

    /** Packages that are not foreign. By default java, kotlin and org.jetbrains.annotations. */
    @Internal
    public ListProperty<String> getIgnoredPackages() {
        return settings.list(Option.IGNORED_PACKAGES);
    }

    /** Further flags for report, check, update and accept. */
    @Internal
    public ListProperty<String> getExtraArguments() {
        return settings.list(Option.EXTRA_ARGUMENTS);
    }

    /** Whether to record which own classes expose each foreign class. */
    @Internal
    public Property<Boolean> getCollectUsages() {
        return settings.flag(Option.COLLECT_USAGES);
    }

    /** False reports and fails, but touches no baseline. That is the default in CI. */
    @Internal
    public Property<Boolean> getWrite() {
        return settings.flag(Option.WRITE);
    }

    /** Whether to check that consumers get what they need. By default only for a project that has any. */
    @Internal
    public Property<Boolean> getCheckApiClasspath() {
        return settings.flag(Option.CHECK_API_CLASSPATH);
    }

    /** The classes and both classpaths of each variant. */
    @Classpath
    public FileCollection getReadFiles() {
        return readFiles;
    }

    abstract Command command();

    /** What follows the command's name. */
    List<String> arguments() {
        return request.get().extraArguments;
    }

    final List<String> commandLine() {
        List<String> words = new ArrayList<>(Collections.singletonList(command().word()));
        words.addAll(arguments());
        return words;
    }

    final File reportsFolder() {
        return new File(request.get().reportsFolder, "foreign-check/" + getName());
    }

    /** Returns why the job fails, if it does. */
    private Optional<String> runJob(Job job) throws IOException {
        Map<String, Object> more = new TreeMap<>();
        more.put("reportPath", new File(reportsFolder(), job.reportName()));
        Outcome outcome = request.get().run(job, commandLine(), more, new File(getTemporaryDir(), job.reportName()));
        hasWarned |= !outcome.warnings.isEmpty();
        outcome.warnings.forEach(warning -> getLogger().warn("warning: {}", warning));
        if (outcome.exitCode != 0) {
            return Optional.of(outcome.failure);
        }
        show(outcome.report);
        return Optional.empty();
    }

    void show(String report) throws IOException {
        if (!report.isEmpty()) {
            getLogger().lifecycle("{}", report);
        }
    }

    @TaskAction
    public void run() throws IOException {
        Request all = request.get();
        all.describeJobs(buildEnd.expect());
        if (all.jobs.get(0).hasNothing() && !all.leavesOutSubprojects) {
            if (all.whySkipped == null) {
                getLogger().info("{} is skipped: it is no JVM project.", all.name);
            } else {
                getLogger().lifecycle("{} is skipped: {}.", all.name, all.whySkipped);
            }
            return;
        }
        List<String> failures = new ArrayList<>();
        for (Job job : all.jobs) {
            try {
                runJob(job).ifPresent(failures::add);
            } catch (IOException error) {
                throw new GradleException(error.getMessage(), error);
            }
        }
        if (!failures.isEmpty()) {
            throw new GradleException(String.join("\n\n", failures));
        }
    }
}
