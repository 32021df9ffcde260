package foreigncheck.gradle;

import foreigncheck.gradle.run.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Writes the baseline, and accepts what a check would still fail for. */
@DisableCachingByDefault(because = "It has no outputs")
public class AcceptForeignClassUsageTask extends ForeignCheckTask {
    private final List<String> options = new ArrayList<>();

    public AcceptForeignClassUsageTask() {
        setDescription("Writes the baseline, and accepts what a check would still fail for.");
    }

    @Option(option = "only", description = "Accepts only these dependencies or problems, with commas between them.")
    public void setOnly(String names) {
        options.add("--only=" + names);
    }

    @Option(option = "reason", description = "Becomes a comment on what is accepted.")
    public void setReason(String text) {
        options.add("--reason=" + text);
    }

    @Override
    List<String> arguments() {
        return Stream.concat(super.arguments().stream(), options.stream()).collect(Collectors.toList());
    }

    @Override
    Command command() {
        return Command.ACCEPT;
    }
}
