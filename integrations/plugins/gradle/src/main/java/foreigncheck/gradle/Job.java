package foreigncheck.gradle;

import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;

/** One run of the command: a variant with its settings. The configuration cache can store all its fields. */
final class Job {
    final FileCollection classes;
    /** What is not at its default. */
    final Map<String, Object> settings = new TreeMap<>();
    /** Whether it is not the main variant. */
    final boolean isFurther;
    private final Collection<File> sourceRoots;
    private final FileCollection classpath;
    private final FileCollection apiClasspath;
    private final Dependencies known;
    private final Dependencies knownToUsers;
    /** What is the same on every checkout. */
    private final Map<String, Object> facts = new TreeMap<>();
    private final File archive;
    private final List<File> otherArchives;

    /** {@code variant} is null for a project that no known plugin compiles. */
    Job(ProjectModel model, Variant variant, List<Settings> members, Map<String, Object> values) {
        isFurther = variant != null && variant != model.variants().get(0);
        Function<String, FileCollection> byHand = key -> isFurther ? null : Family.paths(members, key);
        FileCollection ownClasses = byHand.apply("inputs");
        FileCollection ownClasspath = byHand.apply("classpath");
        FileCollection ownApi = byHand.apply("apiClasspath");
        boolean checksApi = (Boolean) values.get("checkApiClasspath") || ownApi != null && model.isApplication();
        known = variant == null || ownClasspath != null && variant.artifactType != null ? null : variant.classpath();
        knownToUsers = variant == null || !checksApi || ownApi != null ? null : variant.ofUsers();
        classes = ownClasses != null ? ownClasses : variant == null ? model.project.files() : variant.classes;
        classpath = ownClasspath != null || known == null ? ownClasspath : known.files;
        apiClasspath = knownToUsers != null ? knownToUsers.files : checksApi ? ownApi : null;
        sourceRoots = isFurther ? variant.sourceRoots : members.get(0).paths.get("sourceRoots").files.getFiles();
        archive = variant == null ? null : variant.archive;
        otherArchives = model.variants().stream().filter(other -> other != variant).map(other -> other.archive)
            .filter(Objects::nonNull).collect(Collectors.toList());

        values.forEach((key, value) -> settings.put(key, Settings.isDefault(key, value) ? null : value));
        settings.keySet().removeAll(Arrays.asList("checkApiClasspath", "extraArguments", "node"));
        if (isFurther) {
            settings.values().removeIf(File.class::isInstance);
        }
        facts.put("hasOwnClasses", ownClasses != null);
        facts.put("isFurtherVariant", isFurther);
        facts.put("baseName", variant == null ? null : variant.baseName);
        facts.put("configurations", variant == null ? null : variant.configurations());
    }

    /** Most builds have projects that only gather others. No process is started for them. */
    boolean hasNothing() {
        return archive == null && classes.isEmpty() && sourceRoots.stream().noneMatch(File::exists)
            && settings.get("outputFile") == null;
    }

    List<FileCollection> files() {
        return Stream.of(classes, classpath, apiClasspath).filter(Objects::nonNull).collect(Collectors.toList());
    }

    /** Why it is not known what users get. */
    List<String> faults() {
        return knownToUsers == null ? Collections.emptyList() : knownToUsers.faults();
    }

    private static List<Map<String, Object>> entries(FileCollection files, Dependencies known) {
        if (files == null) {
            return null;
        }
        Map<File, Map<String, Object>> byFile = known == null ? Collections.emptyMap() : known.byFile();
        return files.getFiles().stream().map(file -> {
            Map<String, Object> entry = new TreeMap<>(byFile.getOrDefault(file, Collections.emptyMap()));
            entry.put("path", file);
            return entry;
        }).collect(Collectors.toList());
    }

    Map<String, Object> info() {
        Map<String, Object> info = new TreeMap<>(facts);
        info.put("classes", classes.getFiles());
        info.put("sourceRoots", sourceRoots);
        info.put("archive", archive);
        info.put("otherArchives", otherArchives);
        info.put("classpath", entries(classpath, known));
        info.put("apiClasspath", faults().isEmpty() ? entries(apiClasspath, knownToUsers) : null);
        info.put("settings", settings);
        return info;
    }
}
