package foreigncheck.gradle.run;

import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.compat.Verification;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.consumers.Consumers;
import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Options;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Digests;
import foreigncheck.launcher.Doubts;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Node;
import foreigncheck.launcher.Outcome;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.reporting.ReportingExtension;

/** All that a task needs to run. The configuration cache can store all its fields. */
public final class Request {
    public final String name;
    final File folder;
    private final File root;
    private final File cache;
    public final List<Job> jobs = new ArrayList<>();
    public final List<String> extraArguments;
    public final String whySkipped;
    public final boolean leavesOutSubprojects;
    public final File reportsFolder;
    private final File buildFolder;
    private final BuildInfo commands;
    /** Null if a further task may keep any file beside theirs. */
    private final List<String> baseNames;
    private final String node;
    /** Empty unless Node has to come from a repository. */
    private final Set<File> nodeArchive;

    public Request(ProjectModel model, Family family) {
        Project project = model.project;
        Options options = model.optionsOf(family);
        jobs.add(Job.ofMain(model, options));
        if (family == Family.MAIN) {
            model.variants().stream().skip(1)
                .filter(variant -> !variant.isRepublished || model.checksConsumers(options))
                .forEach(variant -> jobs.add(Job.ofFurther(model, variant, options)));
        }
        name = project.getName();
        folder = project.getProjectDir();
        root = project.getRootDir();
        cache = new File(project.getGradle().getGradleUserHomeDir(), "caches/foreign-check");
        extraArguments = options.list(Option.EXTRA_ARGUMENTS);
        whySkipped = model.whySkipped();
        leavesOutSubprojects = family == Family.MAIN && model.leavesOutSubprojects();
        buildFolder = project.getLayout().getBuildDirectory().getAsFile().get();
        ReportingExtension reporting = project.getExtensions().findByType(ReportingExtension.class);
        reportsFolder =
            reporting == null ? new File(buildFolder, "reports") : reporting.getBaseDirectory().getAsFile().get();
        commands = family.commands(project.getPath());
        baseNames = model.hasFurtherBaselines() ? null
            : model.variants().stream().map(variant -> variant.baseName).collect(Collectors.toList());
        node = options.node();
        boolean needsNode = node == null && !Versions.hasNodeOnPath(project, cache);
        nodeArchive = needsNode ? resolveNode(model) : Collections.emptySet();
    }

    /** From the project's repositories, or else from those that its plugins come from. */
    private static Set<File> resolveNode(ProjectModel model) {
        Project project = model.project;
        Dependency archive = project.getDependencies().create(Node.coordinates() + "@jar");
        List<ConfigurationContainer> places =
            new ArrayList<>(Arrays.asList(project.getConfigurations(), project.getBuildscript().getConfigurations()));
        if (!Versions.isIsolated(project)) {
            places.add(project.getRootProject().getBuildscript().getConfigurations());
        }
        Optional.ofNullable(model.build.settingsScript).ifPresent(script -> places.add(script.getConfigurations()));
        for (ConfigurationContainer place : places) {
            try {
                return Verification.quietly(project, () ->
                    new HashSet<>(Verification.skippedIn(project, place.detachedConfiguration(archive)).getFiles()));
            } catch (RuntimeException error) {
                project.getLogger().info("foreign-check-node is not in these repositories: {}",
                    Failures.causeOf(error));
            }
        }
        return Collections.emptySet();
    }

    /** The paths of the tasks that write the metadata. */
    public List<String> metadataTasks() {
        return consumers().flatMap(consumers -> consumers.tasks.stream()).collect(Collectors.toList());
    }

    private Stream<Consumers> consumers() {
        return jobs.stream().map(Job::consumers).filter(Optional::isPresent).map(Optional::get);
    }

    /** Works out what consumers get from the metadata that has just been written, once for a run of the task. */
    public void describeJobs(BuildEnd.Service build) throws IOException {
        if (jobs.get(0).info() != null) {
            return;
        }
        for (Job job : jobs) {
            job.describe(build.poms);
        }
        Map<String, Object> first = jobs.get(0).info();
        jobs.removeIf(job -> job.isRepublished && Stream.of("classes", "consumers", "doubts")
            .allMatch(key -> String.valueOf(job.info().get(key)).equals(String.valueOf(first.get(key)))));
        if (leavesOutSubprojects) {
            first.put("doubts", new Doubts().add("subprojects", null, "no subproject is checked, because the root"
                + " cannot apply a plugin to isolated projects").describe());
        }
    }

    /** Each with its checksum. */
    public Map<File, String> metadataFiles() {
        return consumers().flatMap(consumers -> consumers.metadataFiles().stream()).distinct()
            .collect(Collectors.toMap(file -> file, Digests::of));
    }

    /** {@code more} are further keys of the description. */
    public Outcome run(Job job, List<String> command, Map<String, Object> more, File work) throws IOException {
        BuildInfo info = new BuildInfo().put("tool", "gradle").put("name", name).put("folder", folder)
            .put("buildFolder", buildFolder).put("commands", commands).put("baseNames", baseNames)
            .put("checksMore", jobs.size() > 1).putAll(job.info()).putAll(more);
        return launcher().run(command, info, folder, work);
    }

    public Launcher launcher() throws IOException {
        return new Launcher(node, root, cache, () -> nodeArchive.iterator().next());
    }
}
