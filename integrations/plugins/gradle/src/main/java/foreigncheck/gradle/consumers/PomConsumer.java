package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.classpath.Origin;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.JavaVariants;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Doubts;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.Resolution;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.publish.maven.MavenArtifact;

/** Resolves the pom that the build has written, and holds Gradle's consumers to the real files too. */
final class PomConsumer {
    /** Those that the library is compiled with. The API cannot need any other. */
    final ConfigurableFileCollection siblingJars;
    private final Publication library;
    private final Siblings siblings;
    private final Downloads downloads;
    private final Consumer ofGradle;
    /** What every consumer has. */
    private final FileCollection supplied;
    /** The files that hold the classes of a sibling's jar, if it is built. */
    private final Map<File, FileCollection> classes = new HashMap<>();

    PomConsumer(Variant variant, Siblings siblings, Set<String> compiledWith, Consumer ofGradle) {
        library = variant.publication;
        this.siblings = siblings;
        this.ofGradle = ofGradle;
        supplied = variant.supplied;
        downloads = new Downloads(variant);
        siblingJars = variant.project.files();
        siblings.all().stream().filter(one -> compiledWith.contains(one.projectPath))
            .forEach(one -> one.archives.keySet().forEach(classifier -> addJar(one, classifier)));
        if (Versions.usesConfigurationCache(variant.project) && siblings.metadata().noneMatch(Metadata::needsProject)) {
            Rehearsal.run(variant, siblings, downloads, ofGradle.rules);
        }
    }

    /** A Java project knows best which tasks make its main jar. */
    private void addJar(Publication sibling, String classifier) {
        Variant main = JavaVariants.isPlainJava(sibling.project) ? JavaVariants.main(sibling.project) : null;
        MavenArtifact archive = sibling.archive(classifier).get();
        FileCollection files = main != null && main.publication.mainArtifact() == archive ? main.classes
            : sibling.project.files(archive.getFile()).builtBy(archive);
        classes.put(archive.getFile(), files);
        siblingJars.from(files);
    }

    List<File> metadataFiles() {
        return siblings.metadata().flatMap(one -> Stream.of(one.pom, one.writtenModule())).filter(Objects::nonNull)
            .collect(Collectors.toList());
    }

    private List<Map<String, Object>> entriesOf(List<Artifact> artifacts) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Artifact artifact : artifacts) {
            Publication sibling = siblings.find(Artifacts.coordinatesOf(artifact));
            if (sibling == null) {
                entries.add(Origin.ofModule(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion())
                    .entryOf(artifact.getFile()));
            } else if (classes.containsKey(artifact.getFile())) {
                Origin origin = Origin.ofProject(sibling.projectPath, sibling.folder);
                classes.get(artifact.getFile()).forEach(file -> entries.add(origin.entryOf(file)));
            }
        }
        return entries;
    }

    private Map<String, Object> describeMaven(Resolution resolution, List<BuildInfo> unpublished) {
        List<Map<String, Object>> classpath = entriesOf(resolution.classpath);
        classpath.addAll(Dependencies.entries(supplied.getFiles(), Collections.emptyMap()));
        Map<String, Object> description = new TreeMap<>();
        description.put("classpath", classpath);
        description.put("withheld", entriesOf(resolution.withheld));
        description.put("unresolved",
            Stream.concat(unpublished.stream(), resolution.unresolved.stream()).collect(Collectors.toList()));
        description.put("atRunTime", resolution.atRunTime);
        return description;
    }

    /** If so, Gradle's consumers are taken to get what Maven's get. */
    private boolean differsFromExpected(PomReader reader, Doubts doubts) {
        boolean differs = false;
        for (Expectation expected : ofGradle.expectations) {
            try {
                Expectation.Outcome outcome = expected.outcome(reader, siblings);
                differs |= outcome == Expectation.Outcome.AS_FOR_MAVEN;
                if (outcome == Expectation.Outcome.UNKNOWN) {
                    doubts.add("consumers", expected.projectPath(), "the module metadata of project '"
                        + expected.projectPath() + "' lacks dependencies that its declarations and its pom have");
                }
            } catch (RepositoryException ofPom) {
                // Maven's consumers fail on that pom. Gradle's do too, unless they read other files.
                differs |= expected.isPomOnly();
            }
        }
        return differs;
    }

    List<Map<String, Object>> describe(Poms poms, Doubts doubts, List<String> warnings) {
        BuildRepository repository = new BuildRepository(siblings, downloads, metadata -> metadata.pom);
        Resolution resolution = new PomReader(repository, poms).resolve(library.coordinates);
        List<BuildInfo> unpublished = new ArrayList<>();
        for (Publication sibling : repository.asked) {
            siblings.faultOf(sibling).ifPresent(unpublished::add);
            if (siblings.mayBeHeldBack(sibling)) {
                doubts.add("consumers", sibling.projectPath,
                    "an onlyIf condition may keep project '" + sibling.projectPath + "' from being published");
            }
        }
        doubts.addAll(repository.doubts);
        Map<String, Object> gradle = ofGradle.describe(resolution.withoutPom);
        if (!repository.doubts.isEmpty()) {
            return Collections.singletonList(gradle);
        }
        warnings.addAll(resolution.warnings);
        PomReader reader = new PomReader(new BuildRepository(siblings, downloads, metadata -> metadata.pom), poms);
        Map<String, Object> maven = describeMaven(resolution, unpublished);
        if (differsFromExpected(reader, doubts)
            || resolution.unresolved.isEmpty() && ofGradle.rules.addAny(resolution, reader)) {
            return Collections.singletonList(maven);
        }
        gradle.put("tool", "Gradle");
        maven.put("tool", "Maven");
        return Arrays.asList(gradle, maven);
    }
}
