package foreigncheck.gradle;

import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;

/** Both classpaths of a job. The configuration cache can store all its fields. */
final class Classpaths {
    /** Null if there is none. */
    private FileCollection whole;
    /** Null if nothing is known of its entries. */
    private Dependencies known;
    /** At most one of these two is set. */
    private FileCollection apiByHand;
    private Users users;

    static Classpaths of(Variant variant, boolean checksUsers) {
        Classpaths both = new Classpaths();
        both.known = variant.classpath();
        both.whole = both.known.files;
        both.users = checksUsers ? variant.users() : null;
        return both;
    }

    /** What the build has set comes first. {@code main} is null for a project that no known plugin compiles. */
    static Classpaths ofMain(Variant main, Options options) {
        Classpaths both = new Classpaths();
        both.whole = options.classpath;
        both.apiByHand = options.checksUsers ? options.apiClasspath : null;
        // Android's classpath is transformed, which is of no use to one that is set by hand.
        if (main != null && (options.classpath == null || main.artifactType == null)) {
            both.known = main.classpath();
            both.whole = options.classpath == null ? both.known.files : options.classpath;
        }
        if (main != null && options.checksUsers && options.apiClasspath == null) {
            both.users = main.users();
        }
        return both;
    }

    Stream<FileCollection> files() {
        return Stream.of(whole, apiByHand, users == null ? null : users.files()).filter(Objects::nonNull);
    }

    /** Why it is not known what users get. */
    List<String> faults() {
        return users == null ? Collections.emptyList() : users.faults();
    }

    /** Why users may get something else than is checked. */
    Set<String> doubts() {
        return users == null ? Collections.emptySet() : users.doubts;
    }

    private static List<Map<String, Object>> entries(Set<File> files, Map<File, Origin> origins) {
        return files.stream().map(file -> origins.getOrDefault(file, new Origin()).entryOf(file))
            .collect(Collectors.toList());
    }

    /** Null if there is no such classpath. */
    List<Map<String, Object>> wholeEntries() {
        if (whole == null) {
            return null;
        }
        Map<File, Origin> origins = known == null ? Collections.emptyMap() : known.byFile();
        Map<File, String> lackedBy = users == null ? Collections.emptyMap() : users.lackedBy(origins);
        List<Map<String, Object>> entries = entries(whole.getFiles(), origins);
        entries.forEach(entry -> entry.put("lackedBy", lackedBy.get((File) entry.get("path"))));
        return entries;
    }

    /** Null if what users get is not checked. */
    List<Map<String, Object>> apiEntries() {
        if (apiByHand != null) {
            return entries(apiByHand.getFiles(), Collections.emptyMap());
        }
        if (users == null || !faults().isEmpty()) {
            return null;
        }
        Map<File, Origin> given = users.byFile();
        return entries(given.keySet(), given);
    }
}
