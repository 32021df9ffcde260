package foreigncheck.gradle;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;

/** What both Gradle's users of a variant and Maven's get. The configuration cache can store all its fields. */
final class Users {
    /** What the plugin cannot know of the publication. */
    final Set<String> doubts = new TreeSet<>();
    private final Dependencies ofGradle;
    /** The same, unless they read different files. */
    private final Dependencies ofMaven;

    Users(Variant variant) {
        ofGradle = new SeparateConsumer(variant, false, doubts).resolve();
        boolean hasPom = variant.base == null && variant.pom(doubts) != null;
        ofMaven = hasPom ? new SeparateConsumer(variant, true, doubts).resolve() : ofGradle;
    }

    FileCollection files() {
        return ofGradle.files.plus(ofMaven.files);
    }

    List<String> faults() {
        List<String> gradle = ofGradle.faults();
        List<String> maven = ofMaven.faults();
        return Stream.concat(
            gradle.stream().map(fault -> maven.contains(fault) ? fault : "For Gradle's users, " + fault),
            maven.stream().filter(fault -> !gradle.contains(fault)).map(fault -> "For Maven's users, " + fault))
            .collect(Collectors.toList());
    }

    /** Of two versions, Maven takes the nearest and Gradle the highest. So Maven's has fewer classes. */
    Map<File, Origin> byFile() {
        Set<String> modules = ofGradle.byFile().values().stream().map(Origin::module).collect(Collectors.toSet());
        Map<File, Origin> shared = ofMaven.byFile();
        shared.values().removeIf(origin -> origin.module() != null && !modules.contains(origin.module()));
        return shared;
    }

    /** A sibling is compiled against as a folder, and published as a jar. */
    private static boolean has(Map<File, Origin> given, File file, Origin origin) {
        return given.containsKey(file) || origin.sibling != null
            && given.values().stream().anyMatch(other -> origin.coordinates.equals(other.coordinates));
    }

    /** For each entry of the compile classpath that the users of just one tool get, the other tool. */
    Map<File, String> lackedBy(Map<File, Origin> whole) {
        Map<File, Origin> gradle = ofGradle.byFile();
        Map<File, Origin> maven = ofMaven.byFile();
        Map<File, String> tools = new HashMap<>();
        whole.forEach((file, origin) -> {
            boolean reachesGradle = has(gradle, file, origin);
            if (reachesGradle != has(maven, file, origin)) {
                tools.put(file, reachesGradle ? "Maven" : "Gradle");
            }
        });
        return tools;
    }
}
