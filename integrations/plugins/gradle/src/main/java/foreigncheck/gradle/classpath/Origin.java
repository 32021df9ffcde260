package foreigncheck.gradle;

import java.io.File;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.Project;

/** What the build knows of an entry of a classpath. What it does not know is null. */
final class Origin {
    String coordinates;
    /** The folder of a project of the same build. */
    File sibling;
    String declaredAs;
    boolean isOfFeature;
    /** The coordinates of the declared dependency that brings it. */
    String comesWith;

    static Origin of(Project project) {
        Origin origin = new Origin();
        origin.coordinates = "project(" + project.getPath() + ")";
        origin.sibling = project.getProjectDir();
        return origin;
    }

    /** The coordinates without a version. */
    String module() {
        return coordinates == null || sibling != null ? coordinates : coordinates.replaceFirst(":[^:]*$", "");
    }

    /** For the command. */
    Map<String, Object> entryOf(File file) {
        Map<String, Object> entry = new TreeMap<>();
        entry.put("path", file);
        entry.put("coordinates", coordinates);
        entry.put("sibling", sibling);
        entry.put("declaredAs", declaredAs);
        entry.put("optional", isOfFeature);
        entry.put("comesWith", comesWith);
        return entry;
    }
}
