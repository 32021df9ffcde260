package foreigncheck.gradle;

import foreigncheck.gradle.run.Command;
import foreigncheck.gradle.run.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Compares the foreign classes in the API with their baseline. Register it again for a second baseline. */
@CacheableTask
public class CheckForeignClassUsageTask extends ForeignCheckTask {
    private final Provider<RegularFile> stamp =
        getProject().getLayout().getBuildDirectory().file("foreign-check/" + getName() + ".txt");

    public CheckForeignClassUsageTask() {
        setDescription("Compares the foreign classes in the public API with their baseline.");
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
        buildEnd.expect();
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
        super.run();
        Files.write(getStampFile().toPath(), Collections.singleton("passed"));
    }
}
