package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the consumers of one build tool get. The configuration cache can store all its fields. */
final class Consumer {
    final Dependencies classpath;
    final List<BuildInfo> unresolved = new ArrayList<>();
    final List<String> atRunTime = new ArrayList<>();
    boolean isGraphWhole = true;

    Consumer(Variant library) {
        classpath = new Dependencies(library);
    }

    /** For the command. {@code tool} is null if there is no other kind of consumer. */
    Map<String, Object> describe(String tool) {
        List<BuildInfo> faults = new ArrayList<>(unresolved);
        // Gradle lists a gap in the graph among these failures too.
        if (isGraphWhole) {
            classpath.failures().forEach(cause -> faults.add(Unresolved.notFound("The file of a dependency", cause)));
        }
        Map<String, Object> description = new TreeMap<>();
        description.put("tool", tool);
        description.put("classpath", classpath.entries());
        description.put("unresolved", faults);
        description.put("atRunTime", atRunTime);
        return description;
    }
}
