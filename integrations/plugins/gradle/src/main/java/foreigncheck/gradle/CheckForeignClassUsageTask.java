package foreigncheck.gradle;

import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.gradle.run.Command;
import foreigncheck.gradle.run.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.gradle.api.Task;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Compares the foreign classes in the API with their baseline. Register it again for a second baseline. */
@CacheableTask
public class CheckForeignClassUsageTask extends ForeignCheckTask {
    private static final String WARNED = "passed with a warning";

    private final String projectPath = getProject().getPath();
    private final Provider<RegularFile> stamp =
        getProject().getLayout().getBuildDirectory().file("foreign-check/" + getName() + ".txt");

    public CheckForeignClassUsageTask() {
        setDescription("Compares the foreign classes in the public API with their baseline.");
        mustRunAfter((Callable<Object>) () -> ReleaseGate.writersBefore(this));
        getOutputs().upToDateWhen(new HadNoWarning());
    }

    /** A result that is up to date prints nothing, so a check that has warned runs again. */
    private static final class HadNoWarning implements Spec<Task> {
        @Override
        public boolean isSatisfiedBy(Task task) {
            File stampFile = ((CheckForeignClassUsageTask) task).getStampFile();
            return !stampFile.isFile() || !Metadata.textOf(stampFile).contains(WARNED);
        }
    }

    /** Exists only after a check that has passed. */
    @OutputFile
    public File getStampFile() {
        return stamp.get().getAsFile();
    }

    /** Has the page and the SARIF file, if a problem is found. Gradle empties it for a pass from its cache. */
    @LocalState
    public File getReportsFolder() {
        return reportsFolder();
    }

    /** All else that the result depends on. */
    @Input
    public String getFingerprint() throws IOException {
        request.get().describeJobs(buildEnd.expect());
        buildEnd.expect().metadataRead.putIfAbsent(projectPath, request.get().metadataFiles());
        return Fingerprint.of(request.get(), commandLine(), getTemporaryDir());
    }

    @Override
    Command command() {
        return Command.CHECK;
    }

    @Override
    @TaskAction
    public void run() throws IOException {
        Files.deleteIfExists(getStampFile().toPath());
        buildEnd.expect().unfinishedChecks.add(getPath());
        super.run();
        buildEnd.expect().unfinishedChecks.remove(getPath());
        Files.write(getStampFile().toPath(), Collections.singleton(hasWarned ? WARNED : "passed"));
    }
}
