package foreigncheck.launcher;

import com.grack.nanojson.JsonArray;
import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonWriter;
import java.util.List;
import java.util.stream.Collectors;

/** The command's answer. */
public final class Outcome {
    public final int exitCode;
    public final String report;
    public final List<String> warnings;
    /** Why the command could not do its job. */
    public final List<String> errors;
    /** The errors, and then the report. */
    public final String failure;
    /** The releases that the command cannot judge without the release before each. */
    public final List<String> wantsPrevious;
    final String json;

    Outcome(JsonObject answer) {
        json = JsonWriter.string(answer);
        exitCode = answer.getInt("exitCode");
        report = answer.getString("report").trim();
        warnings = stringsIn(answer.getArray("warnings"));
        errors = stringsIn(answer.getArray("errors"));
        wantsPrevious = stringsIn(answer.getArray("wantsPrevious", new JsonArray()));
        failure = (String.join("\n", errors) + "\n" + report).trim();
    }

    private static List<String> stringsIn(JsonArray items) {
        return items.stream().map(String::valueOf).collect(Collectors.toList());
    }
}
