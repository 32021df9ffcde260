package foreigncheck.gradle;

import foreigncheck.launcher.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
    final Settings settings;
    final Provider<Request> request;
    private final FileCollection readFiles;

    protected ForeignCheckTask() {
        setGroup("verification");
        ProjectModel model = ProjectModel.of(getProject());
        String name = getName();
        Request[] made = new Request[1];
        settings = Settings.ofTask(getProject(), model);
        request = getProject().provider(() -> {
            made[0] = made[0] == null ? new Request(model, model.familyOf(name)) : made[0];
            return made[0];
        });
        readFiles = getProject().files((Callable<Object>) () ->
            request.get().jobs.stream().map(Job::files).collect(Collectors.toList()));
        mustRunAfter((Callable<Object>) () -> model.familyOf(name).writersBefore(name));
    }

    /** By default the published archive. */
    @Internal
    public ConfigurableFileCollection getClasses() {
        return settings.paths.get("inputs").files;
    }

    /** What counts as API: precise or jetbrains. */
    @Internal
    public Property<String> getRules() {
        return settings.texts.get("rules");
    }

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Internal
    public Property<String> getNode() {
        return settings.texts.get("node");
    }

    /** The baseline. By default that of foreign-check.json, or else {@code api/NAME.foreign}. */
    @Internal
    public RegularFileProperty getOutputFile() {
        return settings.files.get("outputFile");
    }

    /** A second baseline, of the known issues with the classpaths. */
    @Internal
    public RegularFileProperty getMissingClasspathEntriesOutputFile() {
        return settings.files.get("missingClasspathEntriesOutputFile");
    }

    /** By default the compile classpath. */
    @Internal
    public ConfigurableFileCollection getClasspath() {
        return settings.paths.get("classpath").files;
    }

    /** By default what a consumer resolves. */
    @Internal
    public ConfigurableFileCollection getApiClasspath() {
        return settings.paths.get("apiClasspath").files;
    }

    /** Annotations that take a declaration out of the API. */
    @Internal
    public ListProperty<String> getNonPublicMarkers() {
        return settings.lists.get("nonPublicMarkers");
    }

    /** Packages that are not foreign. By default java, kotlin and org.jetbrains.annotations. */
    @Internal
    public ListProperty<String> getIgnoredPackages() {
        return settings.lists.get("ignoredPackages");
    }

    /** Further flags for check, update and accept. */
    @Internal
    public ListProperty<String> getExtraArguments() {
        return settings.lists.get("extraArguments");
    }

    /** Whether to record which own classes expose each foreign class. */
    @Internal
    public Property<Boolean> getCollectUsages() {
        return settings.switches.get("collectUsages");
    }

    /** False reports and fails, but touches no baseline. */
    @Internal
    public Property<Boolean> getWrite() {
        return settings.switches.get("write");
    }

    /** Whether to check that users get what they need. By default not for an application. */
    @Internal
    public Property<Boolean> getCheckApiClasspath() {
        return settings.switches.get("checkApiClasspath");
    }

    /** The classes and both classpaths of each variant. */
    @Classpath
    public FileCollection getReadFiles() {
        return readFiles;
    }

    /** The command's name, with its operands and flags. */
    abstract List<String> command();

    final List<String> withExtraArguments(String name) {
        List<String> words = new ArrayList<>(Collections.singletonList(name));
        words.addAll(request.get().extraArguments);
        return words;
    }

    /** Whether this is the task that fails a build. */
    boolean judges() {
        return false;
    }

    /** Returns why the job fails, if it does. */
    private List<String> runJob(Job job) throws IOException {
        Map<String, Object> more = Collections.singletonMap("waitsForBaseline", job.isFurther && judges());
        Outcome outcome = request.get().run(job, command(), more, getTemporaryDir());
        outcome.warnings.forEach(warning -> getLogger().warn("warning: {}", warning));
        job.classpaths.doubts().forEach(doubt -> getLogger().warn("warning: {}", Outcome.unknown(doubt)));
        List<String> faults = job.classpaths.faults();
        List<String> failures = new ArrayList<>();
        if (outcome.exitCode == 0) {
            getLogger().lifecycle("{}", outcome.report);
        } else {
            failures.add(outcome.failure);
        }
        if (!faults.isEmpty() && judges() && !outcome.isSkipped()) {
            failures.add(Outcome.unresolved(faults));
        } else if (!faults.isEmpty()) {
            getLogger().warn("warning: {}", Outcome.unresolved(faults));
        }
        return failures;
    }

    @TaskAction
    public void run() throws IOException {
        Request all = request.get();
        if (all.jobs.get(0).hasNothing()) {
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
                failures.addAll(runJob(job));
            } catch (IOException error) {
                throw new GradleException(error.getMessage(), error);
            }
        }
        if (!failures.isEmpty()) {
            throw new GradleException(String.join("\n\n", failures));
        }
    }
}
