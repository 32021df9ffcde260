package foreigncheck.launcher;

import java.util.ArrayList;
import java.util.List;

/** What a run of the command has printed. */
public final class Outcome {
    public final int exitCode;
    public final String report;
    public final List<String> warnings = new ArrayList<>();
    /** The report, with all on stderr that is no warning. */
    public final String failure;
    final String stdout;
    final String stderr;

    Outcome(int exitCode, String stdout, String stderr) {
        this.exitCode = exitCode;
        this.stdout = stdout;
        this.stderr = stderr;
        report = stdout.trim();
        StringBuilder errors = new StringBuilder();
        for (String line : stderr.split("\n")) {
            if (line.startsWith("warning: ")) {
                warnings.add(line.substring("warning: ".length()));
            } else {
                errors.append(line).append('\n');
            }
        }
        String said = (errors + report).trim();
        failure = said.isEmpty() ? "foreign-check ended with exit code " + exitCode : said;
    }
}
