package foreigncheck.gradle.run;

import foreigncheck.gradle.consumers.Consumers;
import foreigncheck.gradle.consumers.Poms;
import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Options;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;

/** One run of the command: a variant with its settings. The configuration cache can store all its fields. */
public final class Job {
    /** Whether it is not the main variant. */
    public boolean isFurther;
    private Classpaths classpaths;
    /** The stored files that the build has named, by their config keys. */
    Map<String, File> storedFiles = new TreeMap<>();
    private final Map<String, Object> keys;
    private FileCollection classes;
    private boolean hasOwnClasses;
    private Collection<File> sourceRoots;
    /** These three are null without a variant. */
    private String baseName;
    private File archive;
    private BuildInfo configurations;
    private final List<File> otherArchives;
    /** True for a further publication, which needs no run if its consumers get what those of the first one get. */
    boolean isRepublished;
    private transient Map<String, Object> info;

    private Job(ProjectModel model, Variant variant, Options options) {
        keys = options.keys();
        otherArchives = model.variants().stream().filter(other -> other != variant).map(other -> other.archive)
            .filter(Objects::nonNull).collect(Collectors.toList());
        classes = model.project.files();
        if (variant != null) {
            classes = variant.classes;
            baseName = variant.baseName;
            archive = variant.archive;
            configurations = variant.configurations();
        }
    }

    /** The files and paths that the build has set are those of the main variant. */
    static Job ofMain(ProjectModel model, Options options) {
        Variant main = model.variants().stream().findFirst().orElse(null);
        Job job = new Job(model, main, options);
        job.storedFiles = options.storedFiles();
        job.sourceRoots = options.sourceRoots();
        job.classpaths = Classpaths.ofMain(model, main, options);
        FileCollection named = options.pathsIfSet(Option.INPUTS);
        if (named != null) {
            job.classes = named;
            job.hasOwnClasses = true;
        }
        return job;
    }

    static Job ofFurther(ProjectModel model, Variant variant, Options options) {
        Job job = new Job(model, variant, options);
        job.isFurther = true;
        job.isRepublished = variant.isRepublished;
        if (variant.isRepublished) {
            job.keys.put("baseline", false);
        }
        job.sourceRoots = variant.sourceRoots;
        job.classpaths = Classpaths.ofFurther(model, variant, options);
        return job;
    }

    /** Most builds have projects that only gather others. No process is started for them. */
    public boolean hasNothing() {
        return archive == null && classes.isEmpty() && sourceRoots.stream().noneMatch(File::exists)
            && !storedFiles.containsKey("outputFile");
    }

    public String reportName() {
        return isFurther ? baseName : "check";
    }

    public List<FileCollection> files() {
        return Stream.concat(Stream.of(classes), classpaths.files()).collect(Collectors.toList());
    }

    Optional<Consumers> consumers() {
        return Optional.ofNullable(classpaths.consumers);
    }

    /** Its keys of the description for the command. {@link Request#describeJobs} has to come first. */
    public Map<String, Object> info() {
        return info;
    }

    void describe(Poms poms) throws IOException {
        Map<String, Object> settings = new TreeMap<>(keys);
        settings.putAll(storedFiles);
        info = new TreeMap<>();
        info.put("settings", settings);
        info.put("baseName", baseName);
        info.put("isFurtherVariant", isFurther);
        info.put("configurations", configurations);
        info.put("classes", classes.getFiles());
        info.put("hasOwnClasses", hasOwnClasses);
        info.put("sourceRoots", sourceRoots);
        info.put("archive", archive);
        info.put("otherArchives", otherArchives);
        info.putAll(classpaths.info(poms));
    }
}
