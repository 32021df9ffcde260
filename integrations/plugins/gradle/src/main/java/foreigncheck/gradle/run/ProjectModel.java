package foreigncheck.gradle.run;

import foreigncheck.gradle.classpath.CompileClasspath;
import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.consumers.Consumers;
import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Options;
import foreigncheck.gradle.options.Settings;
import foreigncheck.gradle.publishing.Audience;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.variants.AndroidVariants;
import foreigncheck.gradle.variants.JavaVariants;
import foreigncheck.gradle.variants.MultiplatformVariants;
import foreigncheck.gradle.variants.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    /** Null until a task is about to run. Before that, the answer can still change. */
    private Boolean hasNoAudience;

    private ProjectModel(Project project) {
        this.project = project;
        build = BuildState.of(project.getGradle());
        settings = Settings.ofProject(project, () -> isRoot() ? null : build.rootSettings, this::defaultPaths);
        if (isRoot()) {
            build.rootSettings = settings;
        } else {
            build.reachesSubprojects = true;
        }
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
            && !build.reachesSubprojects;
    }

    public void add(Family family) {
        families.add(family);
    }

    public Family familyOf(String taskName) {
        return families.stream().filter(family -> family.tasks.containsValue(taskName)).findFirst()
            .orElse(new Family(taskName));
    }

    private boolean hasNoAudience() {
        return hasNoAudience == null ? Audience.isEmpty(project) : hasNoAudience;
    }

    private Settings untouchedSettings() {
        return Settings.ofTask(project, settings, () -> !isApplication() && !hasNoAudience());
    }

    public Settings settingsOf(String taskName) {
        return ofTasks.computeIfAbsent(taskName, name -> untouchedSettings());
    }

    /** To look a task up has Gradle configure it. */
    Options optionsOf(Family family) {
        hasNoAudience = hasNoAudience();
        List<Settings> members = family.taskNames().stream().map(project.getTasks()::getByName).map(Task::getName)
            .map(this::settingsOf).collect(Collectors.toList());
        return new Options(project, members, untouchedSettings());
    }

    private boolean has(String... plugins) {
        return Stream.of(plugins).anyMatch(project.getPluginManager()::hasPlugin);
    }

    private boolean isApplication() {
        return has("application", "war", "ear", "org.springframework.boot") && !has("java-library");
    }

    /** An API classpath that is set by hand turns on a check that is off by default. */
    boolean checksConsumers(Options options) {
        return options.isOn(Option.CHECK_API_CLASSPATH)
            || options.pathsIfSet(Option.API_CLASSPATH) != null && (isApplication() || hasNoAudience());
    }

    /** For a consumer check that is off. Null if the build has asked for that, or nobody would expect the check. */
    String whyUnchecked() {
        if (settings.flag(Option.CHECK_API_CLASSPATH).isPresent()) {
            return null;
        }
        if (isApplication()) {
            return Publication.existsIn(project) && has("application") ? "application" : null;
        }
        return hasNoAudience() ? "no-consumers" : null;
    }

    private List<Variant> findVariants() {
        if (MultiplatformVariants.isAppliedTo(project)) {
            return MultiplatformVariants.of(project);
        }
        return has("java") ? JavaVariants.of(project) : AndroidVariants.of(project, project.getName());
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
