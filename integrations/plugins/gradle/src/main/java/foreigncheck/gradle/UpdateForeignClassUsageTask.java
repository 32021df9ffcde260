package foreigncheck.gradle;

import foreigncheck.gradle.run.Command;
import org.gradle.work.DisableCachingByDefault;

/** Writes the baseline. */
@DisableCachingByDefault(because = "It has no outputs")
public class UpdateForeignClassUsageTask extends ForeignCheckTask {
    public UpdateForeignClassUsageTask() {
        setDescription("Writes the baseline of the foreign classes in the public API.");
    }

    @Override
    Command command() {
        return Command.UPDATE;
    }
}
