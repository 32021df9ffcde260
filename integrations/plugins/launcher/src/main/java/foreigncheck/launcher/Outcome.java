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

    Outcome(int exitCode, String stdout, String stderr) {
        this.exitCode = exitCode;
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

    public boolean isSkipped() {
        return exitCode == 0 && report.matches("[^\\n]* is skipped: [^\\n]*");
    }

    /** The fault of a sibling that the pom names. */
    public static String unpublished(String sibling) {
        return sibling + " is in the pom, but is not published itself. Publish it, or put its classes into this jar.";
    }

    /** For a warning that a plugin cannot know what is published. */
    public static String unknown(String why) {
        return why + ", so users may get something else than was checked. To judge a release, publish it to a folder"
            + " and run: mvn foreign-check:foreign-check-maven-plugin:" + Tool.VERSION
            + ":published -Dartifact=GROUP:ARTIFACT:VERSION -Drepository=FOLDER";
    }

    /** For what the build could not resolve in the place of its users. */
    public static String unresolved(List<String> faults) {
        return "What users get cannot be resolved, so it has not been checked:\n    " + String.join("\n    ", faults)
            + "\nUsers may get other versions than this build does. If it is offline, run it online once to fetch them."
            + " checkApiClasspath = false turns this check off.";
    }
}
