package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.UserCode;
import foreigncheck.gradle.compat.Versions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.tasks.GenerateMavenPom;
import org.gradle.api.publish.tasks.GenerateModuleMetadata;

/** The pom and the module metadata of a publication, as its own tasks write them. */
public final class Metadata {
    private static final String MARKER = "published-with-gradle-metadata";

    public final File pom;
    private final File moduleFile;
    /** Whether the task for the module metadata runs in this build. */
    private final Provider<Boolean> isModuleWritten;
    private final transient MavenPublication maven;
    private final transient GenerateMavenPom pomTask;
    private final transient GenerateModuleMetadata moduleTask;
    private transient List<Task> tasks;

    Metadata(Project project, MavenPublication maven) {
        this.maven = maven;
        String suffix = Character.toUpperCase(maven.getName().charAt(0)) + maven.getName().substring(1) + "Publication";
        pomTask = (GenerateMavenPom) project.getTasks().getByName("generatePomFileFor" + suffix);
        moduleTask = (GenerateModuleMetadata) project.getTasks().getByName("generateMetadataFileFor" + suffix);
        pom = pomTask.getDestination();
        moduleFile = moduleTask.getOutputFile().get().getAsFile();
        isModuleWritten = project.provider(() -> project.getGradle().getTaskGraph().hasTask(moduleTask));
        Versions.quietUnlessPublishing(project, maven);
    }

    /** Whether Gradle's consumers are likely to get module metadata. Only the pom says so for certain. */
    public boolean expectsModule() {
        return moduleTask.getEnabled() && Versions.componentOf(maven).isPresent();
    }

    /**
     * Module metadata needs every artifact, even the Javadoc. So a check has it written only if it may differ from the
     * declarations. A release always writes it.
     */
    private boolean needsModule() {
        Configuration api = moduleTask.getProject().getConfigurations().findByName("apiElements");
        return expectsModule() && (moduleTask.getActions().size() > 1
            || api != null && Versions.mapsVersions(maven, api)
            || !Versions.componentOf(maven).get().matches("java|javaPlatform|shadow")
                && !moduleTask.getProject().getPluginManager().hasPlugin("org.jetbrains.kotlin.multiplatform"));
    }

    /** Those that have to run before a check. */
    List<Task> tasks() {
        tasks = tasks == null ? writers().subList(0, needsModule() ? 2 : 1) : tasks;
        return tasks;
    }

    /** The task for the pom, and that for the module metadata. */
    public List<Task> writers() {
        return Arrays.asList(pomTask, moduleTask);
    }

    /** Whether code of the build's author or of a plugin may change the pom. */
    public boolean isEdited() {
        return pomTask.getActions().size() > 1 || !UserCode.classesIn(Versions.xmlActionOf(maven)).isEmpty();
    }

    /** Such tasks would fail a check that uses the configuration cache, although only a release used to run them. */
    public boolean needsProject() {
        Project project = pomTask.getProject();
        return BuildState.once(project, "needs project " + pomTask.getPath(), () -> !Versions.since("8.5")
            || UserCode.needsProject(project, Versions.xmlActionOf(maven))
            || tasks().stream().anyMatch(task -> UserCode.needsProject(project, new ArrayList<>(task.getActions()))));
    }

    /** What Gradle makes of the declarations alone. No code of the build's author runs for it. */
    public File draft() {
        Project project = pomTask.getProject();
        return BuildState.once(project, "draft " + pomTask.getPath(), () -> {
            GenerateMavenPom task =
                project.getTasks().register("foreignCheckDraftOf" + maven.getName(), GenerateMavenPom.class).get();
            task.setPom(Versions.withoutXmlActions(maven.getPom()));
            task.setDestination(BuildState.fileOf(project, maven.getName() + ".pom"));
            task.doGenerate();
            return task.getDestination();
        });
    }

    public static String textOf(File file) {
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Whether Gradle's consumers read the module metadata in the place of this pom. */
    public static boolean pointsToModule(File pom) {
        return textOf(pom).contains(MARKER);
    }

    /** Null unless this build has written it. */
    public File writtenModule() {
        return isModuleWritten.get() && moduleFile.isFile() ? moduleFile : null;
    }
}
