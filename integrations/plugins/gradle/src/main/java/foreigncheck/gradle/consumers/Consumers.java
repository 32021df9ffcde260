package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Doubts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.gradle.api.file.FileCollection;

/** What Gradle's consumers of a variant get, and what Maven's get. The configuration cache can store all its fields. */
public final class Consumers {
    /** The paths of the tasks that write the metadata. */
    public final transient List<String> tasks = new ArrayList<>();
    private final Doubts doubts = new Doubts();
    private final Consumer ofGradle;
    /** Null if no pom is judged. */
    private PomConsumer ofPom;
    /** The configuration cache stores what could not be resolved. A change to this file has Gradle ask again. */
    private File retry;

    public Consumers(Variant library) {
        Publication publication = library.publication;
        // To resolve the compile classpath lets plugins add their late dependencies first.
        Set<String> compiledWith = Graph.projectPathsIn(library);
        Siblings siblings = publication.exists ? new Siblings(publication, compiledWith) : null;
        ofGradle = GradleConsumer.of(library, siblings);
        if (siblings != null && !siblings.unseen().isEmpty()) {
            doubts.add("subprojects", null, "the plugin cannot see what the isolated project "
                + siblings.unseen().get(0) + " publishes, because that project does not have the plugin");
        } else if (library.base == null && publication.maven != null) {
            tasks.addAll(siblings.prepareTasks());
            ofPom = new PomConsumer(library, siblings, compiledWith, ofGradle);
        } else if (library.base == null && Publication.hasOtherThanMaven(library.project)) {
            doubts.add("consumers", null, "the plugin reads only the metadata of a MavenPublication");
        }
        if (Versions.usesConfigurationCache(library.project)) {
            retry = BuildState.fileOf(library.project, "retry");
            Versions.trackContent(library.project, retry);
        }
    }

    public FileCollection files() {
        return ofPom == null ? ofGradle.classpath.files : ofGradle.classpath.files.plus(ofPom.siblingJars);
    }

    /** The metadata of the build that the verdict rests on. */
    public List<File> metadataFiles() {
        return ofPom == null ? Collections.emptyList() : ofPom.metadataFiles();
    }

    /** Its keys of the description for the command. Only a task may ask, after those that write the metadata. */
    public Map<String, Object> describe(Poms poms) throws IOException {
        Map<String, Object> info = new TreeMap<>();
        Doubts all = new Doubts().addAll(doubts);
        List<String> warnings = new ArrayList<>();
        List<Map<String, Object>> consumers = Collections.emptyList();
        if (ofGradle.filtered != null) {
            all.add("filteredRepository", null,
                "the build resolves " + ofGradle.filtered + ", but no repository gives it to the plugin");
        } else if (ofPom != null) {
            consumers = ofPom.describe(poms, all, warnings);
        } else {
            consumers = Collections.singletonList(ofGradle.describe(Collections.emptyList()));
        }
        info.put("consumers", consumers);
        info.put("doubts", all.describe());
        info.put("warnings", warnings);
        boolean hasNotFound = consumers.stream().flatMap(one -> ((List<?>) one.get("unresolved")).stream())
            .anyMatch(fault -> ((BuildInfo) fault).get("cause").equals("not-found"));
        if (retry != null && (hasNotFound || all.has("configurationCache"))) {
            Files.createDirectories(retry.toPath().getParent());
            Files.write(retry.toPath(), Collections.singleton(UUID.randomUUID().toString()));
        }
        return info;
    }
}
