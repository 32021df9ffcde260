package foreigncheck.gradle;

import foreigncheck.gradle.run.Command;
import org.gradle.work.DisableCachingByDefault;

/** Writes the baseline, and accepts what a check would still fail for. */
@DisableCachingByDefault(because = "It has no outputs")
public class AcceptForeignClassUsageTask extends ForeignCheckTask {
    public AcceptForeignClassUsageTask() {
        setDescription("Writes the baseline, and accepts what a check would still fail for.");
    }

    @Override
    Command command() {
        return Command.ACCEPT;
    }
}
