package foreigncheck.gradle;

import foreigncheck.gradle.run.Command;
import java.util.Collections;
import java.util.List;
import org.gradle.work.DisableCachingByDefault;

/** Reports on the dependencies. */
@DisableCachingByDefault(because = "It has no outputs")
public class ForeignClassDepsTask extends ForeignCheckTask {
    public ForeignClassDepsTask() {
        setDescription("Says what consumers need of each dependency.");
    }

    @Override
    Command command() {
        return Command.DEPS;
    }

    @Override
    List<String> arguments() {
        return Collections.emptyList();
    }
}
