package foreigncheck.launcher;

import java.util.ArrayList;
import java.util.List;

/** What a run of the command has printed. */
public final class Outcome {
    public final int exitCode;
    public final String report;
    public final List<String> warnings = new ArrayList<>();
    /** All on stderr that is no warning. */
    public final String errors;
    /** The errors, and then the report. */
    public final String failure;
    final String stdout;
    final String stderr;

    Outcome(int exitCode, String stdout, String stderr) {
        this.exitCode = exitCode;
        this.stdout = stdout;
        this.stderr = stderr;
        report = stdout.trim();
        StringBuilder others = new StringBuilder();
        for (String line : stderr.split("\n")) {
            if (line.startsWith("warning: ")) {
                warnings.add(line.substring("warning: ".length()));
            } else {
                others.append(line).append('\n');
            }
        }
        errors = others.toString().trim();
        String said = (others + report).trim();
        failure = said.isEmpty() ? "foreign-check ended with exit code " + exitCode : said;
    }
}
