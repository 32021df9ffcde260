package foreigncheck.gradle.run;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.classpath.Origin;
import foreigncheck.gradle.consumers.Consumers;
import foreigncheck.gradle.consumers.Poms;
import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Options;
import foreigncheck.gradle.variants.Variant;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;

/** What a job's classes are compiled with, and what consumers get. The configuration cache can store all its fields. */
final class Classpaths {
    /** Null if there is none. */
    private FileCollection wholeByHand;
    /** Null if nothing is known of the entries. */
    private Dependencies known;
    /** At most one of these three is set. */
    private FileCollection apiByHand;
    Consumers consumers;
    private String uncheckedBecause;

    static Classpaths ofFurther(ProjectModel model, Variant variant, Options options) {
        Classpaths both = new Classpaths();
        // A variant without sources builds even so. With sources, its own compile task fails before the check.
        if (variant.base != null && variant.sourceRoots.stream().noneMatch(File::exists)
            && !Graph.resolves(variant.compile())) {
            return both;
        }
        both.known = model.classpathOf(variant);
        both.consumers = model.checksConsumers(options) ? model.consumersOf(variant) : null;
        both.uncheckedBecause = both.consumers == null ? model.whyUnchecked() : null;
        return both;
    }

    /** What the build has set comes first. {@code main} is null for a project that no known plugin compiles. */
    static Classpaths ofMain(ProjectModel model, Variant main, Options options) {
        Classpaths both = new Classpaths();
        both.wholeByHand = options.pathsIfSet(Option.CLASSPATH);
        // Android's classpath is transformed, which is of no use to one that is set by hand.
        if (main != null && (both.wholeByHand == null || main.artifactType == null)) {
            both.known = model.classpathOf(main);
        }
        if (model.checksConsumers(options)) {
            both.apiByHand = options.pathsIfSet(Option.API_CLASSPATH);
            both.consumers = main != null && both.apiByHand == null ? model.consumersOf(main) : null;
        } else {
            both.uncheckedBecause = model.whyUnchecked();
        }
        return both;
    }

    Stream<FileCollection> files() {
        FileCollection whole = wholeByHand == null && known != null ? known.files : wholeByHand;
        return Stream.of(whole, apiByHand, consumers == null ? null : consumers.files()).filter(Objects::nonNull);
    }

    /** Its keys of the description for the command. */
    Map<String, Object> info(Poms poms) throws IOException {
        Map<String, Object> info = new TreeMap<>();
        if (wholeByHand != null) {
            Map<File, Origin> origins = known == null ? Collections.emptyMap() : known.byFile();
            info.put("classpath", Dependencies.entries(wholeByHand.getFiles(), origins));
        } else if (known != null) {
            info.put("classpath", known.entries());
        }
        if (apiByHand != null) {
            Object entries = Dependencies.entries(apiByHand.getFiles(), Collections.emptyMap());
            info.put("consumers", Collections.singleton(Collections.singletonMap("classpath", entries)));
        } else if (consumers != null) {
            info.putAll(consumers.describe(poms));
        }
        info.put("uncheckedBecause", uncheckedBecause);
        return info;
    }
}
