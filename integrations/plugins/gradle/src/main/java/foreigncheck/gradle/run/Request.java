package foreigncheck.gradle;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Node;
import foreigncheck.launcher.Outcome;
import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.Dependency;

/** All that a task needs to run. The configuration cache can store all its fields. */
final class Request {
    final String name;
    final File folder;
    final File cache;
    final List<Job> jobs = new ArrayList<>();
    final List<String> extraArguments;
    final String whySkipped;
    private final File buildFolder;
    private final BuildInfo commands;
    private final String node;
    /** Empty unless Node has to come from a repository. */
    private final Set<File> nodeArchive;

    Request(ProjectModel model, Family family) {
        Project project = model.project;
        Options options = new Options(model, family);
        jobs.add(Job.ofMain(model, options));
        if (family == Family.MAIN) {
            model.variants().stream().skip(1).forEach(variant -> jobs.add(Job.ofFurther(model, variant, options)));
        }
        name = project.getName();
        folder = project.getProjectDir();
        cache = new File(project.getGradle().getGradleUserHomeDir(), "caches/foreign-check");
        extraArguments = options.extraArguments;
        whySkipped = model.whySkipped();
        buildFolder = project.getLayout().getBuildDirectory().getAsFile().get();
        commands = family.commands(project);
        node = options.node;
        boolean needsNode = node == null && !Versions.hasNodeOnPath(project);
        nodeArchive = needsNode ? resolveNode(project) : Collections.emptySet();
    }

    /** From the project's repositories, or else from those that its plugins come from. */
    private static Set<File> resolveNode(Project project) {
        Dependency archive = project.getDependencies()
            .create("foreign-check:foreign-check-node:" + Tool.VERSION + ":" + Node.platform() + "@jar");
        List<Supplier<ConfigurationContainer>> places = Arrays.asList(project::getConfigurations,
            () -> project.getBuildscript().getConfigurations(),
            () -> project.getRootProject().getBuildscript().getConfigurations());
        for (Supplier<ConfigurationContainer> place : places.subList(0, Versions.isIsolated(project) ? 2 : 3)) {
            try {
                return new HashSet<>(place.get().detachedConfiguration(archive).getFiles());
            } catch (RuntimeException error) {
                project.getLogger().info("foreign-check-node is not in these repositories", error);
            }
        }
        return Collections.emptySet();
    }

    /** {@code more} are further keys of the description. */
    Outcome run(Job job, List<String> command, Map<String, Object> more, File work) throws IOException {
        BuildInfo info = new BuildInfo().put("tool", "gradle").put("name", name).put("folder", folder)
            .put("buildFolder", buildFolder).put("commands", commands)
            .put("checksMore", jobs.size() > 1 || !job.classpaths.faults().isEmpty())
            .putAll(job.info()).putAll(more);
        Launcher launcher = new Launcher(Node.find(node, cache, () -> nodeArchive.iterator().next()), cache);
        return launcher.run(command, info, folder, work);
    }
}
