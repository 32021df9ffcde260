package foreigncheck.gradle;

import java.util.List;
import org.gradle.work.DisableCachingByDefault;

/** Writes the baseline, and accepts what a check would still fail for. */
@DisableCachingByDefault(because = "It has no outputs")
public class AcceptForeignClassUsageTask extends ForeignCheckTask {
    public AcceptForeignClassUsageTask() {
        setDescription("Writes the baseline, and accepts what a check would still fail for.");
    }

    @Override
    List<String> command() {
        return withExtraArguments("accept");
    }
}
