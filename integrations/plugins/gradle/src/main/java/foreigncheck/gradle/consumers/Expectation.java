package foreigncheck.gradle.consumers;

import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import groovy.json.JsonSlurper;
import java.io.File;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.aether.RepositoryException;

/** The dependencies that Gradle's consumers were taken to read of one publication, before its files were written. */
final class Expectation {
    /** The version of each {@code group:artifact}, or an empty one for any version. A sibling stands by its path. */
    final Map<String, String> dependencies = new TreeMap<>();
    private final Publication publication;
    /** Of the variant in the module metadata. Null if no such file was expected. */
    private final String variant;

    /** What the real files make of it. */
    enum Outcome { MET, AS_FOR_MAVEN, UNKNOWN }

    Expectation(Publication publication, String variant) {
        this.publication = publication;
        this.variant = variant;
    }

    @SuppressWarnings("unchecked")
    private static List<Map<String, Object>> objectsAt(Map<String, Object> json, String key) {
        return (List<Map<String, Object>>) json.getOrDefault(key, Collections.emptyList());
    }

    private static Object valueAt(Map<String, Object> json, String key, String inner) {
        return ((Map<?, ?>) json.getOrDefault(key, Collections.emptyMap())).get(inner);
    }

    /** A consumer compiles against a variant for running only if there is none for compiling. */
    @SuppressWarnings("unchecked")
    private Map<String, String> listedIn(File module) {
        Map<String, String> listed = new TreeMap<>();
        objectsAt((Map<String, Object>) new JsonSlurper().parse(module, "UTF-8"), "variants").stream()
            .filter(one -> String.valueOf(valueAt(one, "attributes", "org.gradle.usage")).startsWith("java-"))
            .filter(one -> !"documentation".equals(valueAt(one, "attributes", "org.gradle.category")))
            .min(Comparator.comparing((Map<String, Object> one) -> !one.get("name").equals(variant))
                .thenComparing(one -> one.containsKey("capabilities"))
                .thenComparing(one -> !"java-api".equals(valueAt(one, "attributes", "org.gradle.usage"))))
            .ifPresent(chosen -> objectsAt(chosen, "dependencies").stream()
                .filter(one -> !String.valueOf(valueAt(one, "attributes", "org.gradle.category")).endsWith("platform"))
                .forEach(one -> listed.put(one.get("group") + ":" + one.get("module"),
                    Objects.toString(valueAt(one, "version", "requires"), ""))));
        return listed;
    }

    private static Map<String, String> withPaths(Map<String, String> listed, Siblings siblings) {
        Map<String, String> named = new TreeMap<>();
        listed.forEach((module, version) -> {
            Publication sibling = siblings.find(module + ":" + version);
            named.put(sibling == null ? module : sibling.projectPath, sibling == null ? version : "");
        });
        return named;
    }

    private static boolean covers(Map<String, String> real, Map<String, String> wanted) {
        return wanted.keySet().stream().allMatch(key -> real.containsKey(key)
            && (real.get(key).isEmpty() || wanted.get(key).isEmpty() || real.get(key).equals(wanted.get(key))));
    }

    Outcome outcome(PomReader poms, Siblings siblings) throws RepositoryException {
        Metadata metadata = publication.metadata();
        boolean readsPom = !Metadata.pointsToModule(poms.metadataOf(publication.coordinates, "pom"));
        if (!readsPom && metadata.writtenModule() == null) {
            return variant == null ? Outcome.AS_FOR_MAVEN : Outcome.MET;
        }
        Map<String, String> inPom = withPaths(poms.compileDependenciesOf(publication.coordinates), siblings);
        if (readsPom) {
            return variant == null && inPom.equals(dependencies) ? Outcome.MET : Outcome.AS_FOR_MAVEN;
        }
        Map<String, String> real = withPaths(listedIn(metadata.writtenModule()), siblings);
        if (covers(real, dependencies) && covers(dependencies, real)) {
            return Outcome.MET;
        }
        return covers(real, inPom) ? Outcome.AS_FOR_MAVEN : covers(real, dependencies) ? Outcome.MET : Outcome.UNKNOWN;
    }

    boolean isPomOnly() {
        return variant == null;
    }

    String projectPath() {
        return publication.projectPath;
    }
}
