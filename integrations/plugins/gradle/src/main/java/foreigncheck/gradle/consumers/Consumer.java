package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What Gradle's consumers get. The configuration cache can store all its fields. */
final class Consumer {
    final Dependencies classpath;
    /** What they would get too, if the library did not exclude it. Null if it excludes nothing. */
    Dependencies withheld;
    final List<BuildInfo> unresolved = new ArrayList<>();
    final List<String> atRunTime = new ArrayList<>();
    final List<Expectation> expectations = new ArrayList<>();
    final MetadataRules rules = new MetadataRules();
    boolean isGraphWhole = true;
    /** A module that the build resolves, and that no repository gives to the plugin. Null if there is none. */
    String filtered;

    Consumer(Variant library) {
        classpath = new Dependencies(library);
    }

    static BuildInfo notFound(String dependency, Throwable failure) {
        return Unresolved.notFound(dependency, Failures.causeOf(failure))
            .put("unreachable", Failures.isOutage(failure) ? true : null);
    }

    private List<BuildInfo> faults(List<BuildInfo> more) {
        List<BuildInfo> faults = new ArrayList<>(unresolved);
        faults.addAll(more);
        // Gradle lists a gap in the graph among these failures too.
        if (isGraphWhole) {
            classpath.failures().forEach(failure -> faults.add(notFound("The file of a dependency", failure)));
        }
        return faults;
    }

    /** For the command, with further items of {@code unresolved}. */
    Map<String, Object> describe(List<BuildInfo> more) {
        Map<String, Object> description = new TreeMap<>();
        description.put("classpath", classpath.entries());
        description.put("withheld", withheld == null ? null : withheld.entries());
        description.put("unresolved", faults(more));
        description.put("atRunTime", atRunTime);
        return description;
    }
}
