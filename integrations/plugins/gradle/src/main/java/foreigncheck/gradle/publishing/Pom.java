package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.launcher.UrlCredentials;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.plugins.ExtraPropertiesExtension;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.tasks.GenerateMavenPom;

/** The pom of a publication. Gradle writes it early, as its dependencies can be resolved only during configuration. */
public final class Pom {
    private static final String MARKER = "published-with-gradle-metadata";

    /** Null if Gradle cannot write it yet. */
    final File file;
    /** Why the published pom may be another. Null if it will be this one. */
    final String doubt;

    private Pom(File file, String doubt) {
        this.file = file;
        this.doubt = doubt;
    }

    /** Not in the build folder: the configuration cache tracks the file, so {@code clean} would cost its entry. */
    private static Path placeOf(Project project, MavenPublication publication) {
        File cache = Optional.ofNullable(project.getGradle().getStartParameter().getProjectCacheDir())
            .orElse(new File(project.getRootDir(), ".gradle"));
        String folder = "foreign-check" + project.getPath().replace(':', '/');
        return cache.toPath().resolve(folder).resolve(publication.getName() + ".pom");
    }

    private static Pom generate(Project project, MavenPublication publication) {
        String subject = "The pom of " + project.getDisplayName();
        try {
            Versions.quietUnlessPublishing(project, publication);
            GenerateMavenPom task = Versions.pomTask(project, publication);
            task.doGenerate();
            Path copy = placeOf(project, publication);
            Files.createDirectories(copy.getParent());
            String text = MultiplatformRoots.replacedIn(textOf(task.getDestination()), project, publication);
            Files.write(copy, UrlCredentials.removedFrom(text).getBytes(StandardCharsets.UTF_8));
            boolean isEdited = Versions.publishingPomTask(project, publication).getActions().size() > 1;
            return new Pom(copy.toFile(), isEdited ? subject + " is written by a task with further actions" : null);
        } catch (IOException | RuntimeException | LinkageError error) {
            String cause = Failures.causeOf(error);
            return new Pom(null, subject + " cannot be generated before the tasks have run (" + cause + ")");
        }
    }

    /** It is generated once, however many projects depend on this one. */
    static Pom of(Project project, MavenPublication publication) {
        ExtraPropertiesExtension kept = project.getExtensions().getExtraProperties();
        String key = "foreignCheckPom:" + publication.getName();
        if (!kept.has(key) || !(kept.get(key) instanceof Pom)) {
            kept.set(key, generate(project, publication));
        }
        return (Pom) kept.get(key);
    }

    public static String textOf(File file) {
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Whether Gradle's consumers read the module metadata in the place of this pom. */
    public static boolean hasModuleMetadata(File pom) {
        return textOf(pom).contains(MARKER);
    }
}
