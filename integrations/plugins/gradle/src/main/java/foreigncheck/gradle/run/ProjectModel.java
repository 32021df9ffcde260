package foreigncheck.gradle.run;

import foreigncheck.gradle.classpath.CompileClasspath;
import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.consumers.Consumers;
import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Options;
import foreigncheck.gradle.options.Settings;
import foreigncheck.gradle.publishing.Audience;
import foreigncheck.gradle.variants.AndroidVariants;
import foreigncheck.gradle.variants.JavaVariants;
import foreigncheck.gradle.variants.MultiplatformVariants;
import foreigncheck.gradle.variants.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.Task;

/** What Gradle knows of a project, for all its tasks. Nothing is looked up before a task is about to run. */
public final class ProjectModel {
    private static final String KEY = "foreignCheckModel";

    final Project project;
    final BuildState build;
    /** Those of the extension. */
    public final Settings settings;
    private final List<Family> families = new ArrayList<>();
    private final Map<String, Settings> ofTasks = new HashMap<>();
    private final Map<Variant, Dependencies> classpaths = new HashMap<>();
    private final Map<Variant, Consumers> consumers = new HashMap<>();
    private List<Variant> variants;

    private ProjectModel(Project project) {
        this.project = project;
        build = BuildState.of(project.getGradle());
        settings = Settings.ofProject(project, this::rootSettings, this::defaultPaths);
        build.projects.put(project.getPath(), project);
    }

    /** Null for the root itself, and if the root lacks the plugin. */
    private Settings rootSettings() {
        Project root = isRoot() ? null : build.projects.get(":");
        return root == null ? null : of(root).settings;
    }

    public static ProjectModel of(Project project) {
        if (!project.getExtensions().getExtraProperties().has(KEY)) {
            project.getExtensions().getExtraProperties().set(KEY, new ProjectModel(project));
        }
        return (ProjectModel) project.getExtensions().getExtraProperties().get(KEY);
    }

    public boolean isRoot() {
        return project.getPath().equals(":");
    }

    /** The root cannot apply the plugin to isolated projects. */
    public boolean leavesOutSubprojects() {
        return isRoot() && !project.getChildProjects().isEmpty() && Versions.isIsolated(project)
            && !build.coversAllProjects && build.projects.size() == 1;
    }

    public void add(Family family) {
        families.add(family);
    }

    /** Each task that has been created has its settings here. */
    boolean hasFurtherBaselines() {
        return families.size() > 1 || !Family.MAIN.tasks.values().containsAll(ofTasks.keySet());
    }

    public Family familyOf(String taskName) {
        return families.stream().filter(family -> family.tasks.containsValue(taskName)).findFirst()
            .orElse(new Family(taskName));
    }

    private Audience audience() {
        return BuildState.once(project, "audience " + project.getPath(), () -> Audience.of(project));
    }

    private Settings untouchedSettings() {
        return Settings.ofTask(project, settings, () -> audience() == Audience.CONSUMERS);
    }

    public Settings settingsOf(String taskName) {
        return ofTasks.computeIfAbsent(taskName, name -> untouchedSettings());
    }

    /** To look a task up has Gradle configure it. */
    Options optionsOf(Family family) {
        List<Settings> members = family.taskNames().stream().map(project.getTasks()::getByName).map(Task::getName)
            .map(this::settingsOf).collect(Collectors.toList());
        return new Options(project, members, untouchedSettings());
    }

    /** An API classpath that is set by hand turns on a check that is off by default. */
    boolean checksConsumers(Options options) {
        return options.isOn(Option.CHECK_API_CLASSPATH)
            || options.pathsIfSet(Option.API_CLASSPATH) != null && audience() != Audience.CONSUMERS;
    }

    /** For a consumer check that is off. Null if the build has asked for that. */
    String whyUnchecked() {
        return settings.flag(Option.CHECK_API_CLASSPATH).isPresent() || audience() == Audience.CONSUMERS ? null
            : audience().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private List<Variant> findVariants() {
        if (MultiplatformVariants.isAppliedTo(project)) {
            return MultiplatformVariants.of(project);
        }
        return JavaVariants.isPlainJava(project) ? JavaVariants.of(project)
            : AndroidVariants.of(project, project.getName());
    }

    /** The main one comes first. */
    List<Variant> variants() {
        if (variants == null) {
            variants = findVariants();
        }
        return variants;
    }

    Dependencies classpathOf(Variant variant) {
        return classpaths.computeIfAbsent(variant, CompileClasspath::of);
    }

    Consumers consumersOf(Variant variant) {
        return consumers.computeIfAbsent(variant, Consumers::new);
    }

    private Object defaultPaths(Option option) {
        if (variants().isEmpty()) {
            boolean mayHaveSources = option == Option.SOURCE_ROOTS && !AndroidVariants.isApplication(project);
            return mayHaveSources ? JavaVariants.usualSources(project) : Collections.emptyList();
        }
        Variant main = variants().get(0);
        switch (option) {
            case INPUTS:
                return main.classes;
            case CLASSPATH:
                return classpathOf(main).files;
            case API_CLASSPATH:
                return consumersOf(main).files();
            default:
                return main.sourceRoots;
        }
    }

    /** For a project whose maintainers would expect a check. Null for any other. */
    String whySkipped() {
        return MultiplatformVariants.isAppliedTo(project)
            ? "it is a multiplatform project without a JVM target" : null;
    }
}
