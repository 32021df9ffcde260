package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.Variant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.file.FileCollection;

/** What Gradle's consumers of a variant get, and what Maven's get. The configuration cache can store all its fields. */
public final class Consumers {
    /** What the plugin cannot know of the publication, as sentences. */
    public final Set<String> doubts = new TreeSet<>();
    private final Consumer ofGradle;
    /** Null if no pom is published, or the poms cannot be known. */
    private final Consumer ofMaven;

    public Consumers(Variant library) {
        // To resolve the compile classpath lets plugins add their late dependencies first.
        Graph.of(library.compile()).getRoot();
        Siblings siblings = new Siblings(library.publication);
        PomReader poms = new PomReader(library, siblings, doubts);
        ofMaven = hasKnownPom(library) ? poms.mavenConsumer() : null;
        GradleConsumer gradle = new GradleConsumer(library, siblings, ofMaven == null ? null : poms, doubts);
        Consumer resolved = gradle.resolve();
        Optional<String> changed =
            ofMaven == null || !ofMaven.unresolved.isEmpty() ? Optional.empty()
                : new MetadataRules(poms).findChanged(gradle.graph());
        changed.ifPresent(module -> doubts.add("A component metadata rule of this build changes " + module
            + ", and Gradle's consumers were taken to get what Maven's get"));
        ofGradle = changed.isPresent() ? ofMaven : resolved;
    }

    private static boolean namesProjects(Configuration elements) {
        return elements != null && !elements.getAllDependencies().withType(ProjectDependency.class).isEmpty();
    }

    private boolean hasKnownPom(Variant library) {
        if (library.base != null || !library.publication.exists) {
            return false;
        }
        boolean hasSiblings = namesProjects(library.elements) || namesProjects(library.runtimeElements);
        if (hasSiblings && Versions.isIsolated(library.project)) {
            doubts.add("An isolated project cannot see what its siblings publish");
            return false;
        }
        return library.publication.pom(doubts) != null;
    }

    public FileCollection files() {
        return ofMaven == null ? ofGradle.classpath.files : ofGradle.classpath.files.plus(ofMaven.classpath.files);
    }

    /** For the command. */
    public List<Map<String, Object>> describe() {
        return ofMaven == null ? Collections.singletonList(ofGradle.describe(null))
            : Arrays.asList(ofGradle.describe("Gradle"), ofMaven.describe("Maven"));
    }
}
