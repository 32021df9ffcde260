package foreigncheck.gradle;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Node;
import foreigncheck.launcher.Outcome;
import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Runs one command of foreign-check on the project. */
@DisableCachingByDefault(because = "It works on baselines among the sources")
public abstract class ForeignCheckTask extends DefaultTask {
    final ProjectFacts facts = ProjectFacts.of(getProject());
    /** Replaced for the plugin's own tasks. */
    Settings settings = new Settings(getProject());

    protected ForeignCheckTask() {
        setGroup("verification");
    }

    /** By default the classes of the main source set, or of the JVM target. */
    @InputFiles
    public ConfigurableFileCollection getClasses() {
        return settings.classes;
    }

    /** By default the compile classpath. */
    @InputFiles
    public ConfigurableFileCollection getClasspath() {
        return settings.classpath;
    }

    /** By default what {@code apiElements} resolves to. */
    @InputFiles
    public ConfigurableFileCollection getApiClasspath() {
        return settings.apiClasspath;
    }

    /** The baseline. By default that of foreign-check.json, or else {@code api/NAME.foreign}. */
    @Internal
    public RegularFileProperty getOutputFile() {
        return settings.outputFile;
    }

    /** A second baseline, of the known issues with the classpaths. */
    @Internal
    public RegularFileProperty getMissingClasspathEntriesOutputFile() {
        return settings.missingClasspathEntriesOutputFile;
    }

    /** Annotations that take a declaration out of the API. */
    @Input
    @Optional
    public ListProperty<String> getNonPublicMarkers() {
        return settings.nonPublicMarkers;
    }

    /** Packages that are not foreign. */
    @Input
    @Optional
    public ListProperty<String> getIgnoredPackages() {
        return settings.ignoredPackages;
    }

    /** Whether to record which own classes expose each foreign class. */
    @Input
    @Optional
    public Property<Boolean> getCollectUsages() {
        return settings.collectUsages;
    }

    /** {@code precise} or {@code jetbrains}. */
    @Input
    @Optional
    public Property<String> getRules() {
        return settings.rules;
    }

    /** False reports and fails, but touches no baseline. */
    @Input
    @Optional
    public Property<Boolean> getWrite() {
        return settings.write;
    }

    /** Whether to check that users get what they need to compile. */
    @Input
    @Optional
    public Property<Boolean> getCheckApiClasspath() {
        return settings.checkApiClasspath;
    }

    /** Further flags for the check and the update. */
    @Input
    @Optional
    public ListProperty<String> getExtraArguments() {
        return settings.extraArguments;
    }

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Internal
    public Property<String> getNode() {
        return settings.node;
    }

    @InputFiles
    public FileCollection getConfigFiles() {
        return facts.configFiles;
    }

    @Input
    public String getTool() {
        return Tool.VERSION + " " + Tool.DIGEST;
    }

    /** The settings as the command gets them, with the paths of the baselines. */
    @Input
    public String getChangedSettings() {
        return settings.changed().toString();
    }

    /** The command's name, with its operands and flags. */
    abstract List<String> command();

    final List<String> withExtraArguments(String name) {
        List<String> words = new ArrayList<>(Collections.singletonList(name));
        words.addAll(Settings.strings(settings.extraArguments));
        return words;
    }

    /** The command line that runs a task of this project. */
    final String gradle(String taskName) {
        return "gradle " + getPath().substring(0, getPath().length() - getName().length()) + taskName;
    }

    final BuildInfo standardCommands() {
        return new BuildInfo().put("update", gradle(ForeignCheckPlugin.UPDATE))
            .put("accept", gradle(ForeignCheckPlugin.ACCEPT)).put("check", gradle(ForeignCheckPlugin.CHECK))
            .put("deps", gradle(ForeignCheckPlugin.DEPS))
            .put("explain", gradle(ForeignCheckPlugin.EXPLAIN) + " -PforeignClass=");
    }

    BuildInfo buildInfo() {
        boolean isCompiled = facts.archive != null;
        Set<File> classes = settings.classes.getFiles();
        Set<File> whole = settings.classpath.getFiles();
        Set<File> api = settings.apiClasspath.getFiles();
        boolean checksApi = settings.checkApiClasspath.getOrElse(true) && (isCompiled || !api.isEmpty());
        return new BuildInfo().put("tool", "gradle").put("name", facts.name).put("folder", facts.folder)
            .put("buildFolder", facts.buildFolder.get()).put("sourceRoots", facts.sourceRoots.getFiles())
            .put("classes", classes).put("hasOwnClasses", !classes.equals(facts.classes.getFiles()))
            .put("archive", isCompiled ? facts.archive.getOrNull() : null)
            .put("classpath", isCompiled || !whole.isEmpty() ? facts.describe(whole) : null)
            .put("apiClasspath", checksApi ? api : null)
            .put("settings", settings.changed()).put("commands", standardCommands());
    }

    /** Most builds have projects that only gather others. No process is started for them. */
    private boolean hasNothing() {
        return settings.classes.isEmpty() && facts.sourceRoots.getFiles().stream().noneMatch(File::exists)
            && !settings.outputFile.isPresent() && facts.archive == null;
    }

    void runCommand() throws IOException {
        if (hasNothing()) {
            getLogger().info("{} is skipped: it is no JVM project.", facts.name);
            setDidWork(false);
            return;
        }
        String node = Node.find(settings.node.getOrNull(), facts.cache, settings.nodeArchive::getSingleFile);
        Outcome outcome = new Launcher(node, facts.cache).run(command(), buildInfo(), facts.folder, getTemporaryDir());
        outcome.warnings.forEach(warning -> getLogger().warn("warning: {}", warning));
        if (outcome.exitCode != 0) {
            throw new GradleException(outcome.failure);
        }
        getLogger().lifecycle("{}", outcome.report);
    }

    @TaskAction
    public void run() {
        try {
            runCommand();
        } catch (IOException error) {
            throw new GradleException(error.getMessage(), error);
        }
    }
}
