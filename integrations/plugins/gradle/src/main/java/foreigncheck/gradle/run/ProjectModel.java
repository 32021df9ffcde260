package foreigncheck.gradle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.Project;

/** What Gradle knows of a project, for all its tasks. Nothing is looked up before a task is about to run. */
final class ProjectModel {
    private static final String KEY = "foreignCheckModel";

    final Project project;
    final ForeignCheckExtension extension;
    private final List<Family> families = new ArrayList<>();
    private List<Variant> variants;

    private ProjectModel(Project project) {
        this.project = project;
        Settings settings = Settings.ofProject(project, this, this::rootSettings);
        extension = project.getExtensions().create("foreignCheck", ForeignCheckExtension.class, settings);
        if (isRoot() && Versions.isIsolated(project)) {
            RootDefaults.offer(project, extension);
        }
    }

    static ProjectModel of(Project project) {
        if (!project.getExtensions().getExtraProperties().has(KEY)) {
            project.getExtensions().getExtraProperties().set(KEY, new ProjectModel(project));
        }
        return (ProjectModel) project.getExtensions().getExtraProperties().get(KEY);
    }

    boolean isRoot() {
        return project.getPath().equals(":");
    }

    private Settings rootSettings() {
        if (isRoot()) {
            return null;
        }
        ForeignCheckExtension root = Versions.isIsolated(project) ? RootDefaults.find(project)
            : project.getRootProject().getExtensions().findByType(ForeignCheckExtension.class);
        return root == null ? null : root.settings;
    }

    void add(Family family) {
        families.add(family);
    }

    Family familyOf(String taskName) {
        return families.stream().filter(family -> family.taskNames.contains(taskName)).findFirst()
            .orElse(new Family(Collections.singletonList(taskName)));
    }

    private boolean has(String... plugins) {
        return Stream.of(plugins).anyMatch(project.getPluginManager()::hasPlugin);
    }

    boolean isApplication() {
        return has("application", "war", "ear", "org.springframework.boot") && !has("java-library");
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

    Object ofMain(Function<Variant, Object> part) {
        return variants().isEmpty() ? Collections.emptyList() : part.apply(variants().get(0));
    }

    Object sourceRoots() {
        return variants().isEmpty() && !AndroidVariants.isApplication(project) ? JavaVariants.usualSources(project)
            : ofMain(main -> main.sourceRoots);
    }

    /** For a project whose users would expect a check. Null for any other. */
    String whySkipped() {
        return MultiplatformVariants.isAppliedTo(project)
            ? "it is a multiplatform project without a JVM target" : null;
    }
}
