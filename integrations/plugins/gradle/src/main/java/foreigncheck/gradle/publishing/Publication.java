package foreigncheck.gradle;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import org.gradle.api.Project;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.tasks.GenerateMavenPom;
import org.xml.sax.SAXException;

/** How a project is published. */
final class Publication {
    /** If not, its users are the other projects of the build. */
    final boolean exists;
    private final Project project;
    private final MavenPublication maven;
    private Pom pom;
    private String doubt;

    private Publication(Project project, boolean exists, MavenPublication maven) {
        this.project = project;
        this.exists = exists;
        this.maven = maven;
    }

    static List<MavenPublication> allOf(Project project) {
        PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
        return publishing == null ? Collections.emptyList()
            : new ArrayList<>(publishing.getPublications().withType(MavenPublication.class));
    }

    static boolean existsIn(Project project) {
        PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
        return publishing == null ? project.getPluginManager().hasPlugin("maven")
            : !publishing.getPublications().isEmpty();
    }

    /** The one that has this archive, or else the first that has any. */
    static Publication of(Project project, File archive) {
        List<MavenPublication> all =
            allOf(project).stream().filter(one -> mainArtifact(one) != null).collect(Collectors.toList());
        MavenPublication chosen = all.stream().filter(one -> mainArtifact(one).getFile().equals(archive)).findFirst()
            .orElse(all.isEmpty() ? null : all.get(0));
        return new Publication(project, existsIn(project), chosen);
    }

    /** For a variant whose users all have Gradle, and so read its module metadata. */
    static Publication withoutPom(Project project) {
        Publication publication = new Publication(project, existsIn(project), null);
        publication.doubt = "";
        return publication;
    }

    private static MavenArtifact mainArtifact(MavenPublication publication) {
        return publication.getArtifacts().stream().filter(artifact -> artifact.getExtension().matches("[jwa]ar")
            && Objects.toString(artifact.getClassifier(), "").isEmpty()).findFirst().orElse(null);
    }

    /** Null if there is none. */
    MavenArtifact mainArtifact() {
        return maven == null ? null : mainArtifact(maven);
    }

    /** Has Gradle write the pom now, as what it names can be resolved only while the build is configured. */
    private void generatePom() {
        try {
            Versions.quietUnlessPublishing(project, maven);
            GenerateMavenPom task = Versions.pomTask(project, maven);
            task.doGenerate();
            Pom generated = new Pom(task.getDestination());
            pom = generated.isIncomplete ? null : generated;
            doubt = generated.isIncomplete ? "has a parent, a profile or a property among its dependencies" : "";
        } catch (IOException | ParserConfigurationException | SAXException | RuntimeException | LinkageError error) {
            doubt = "cannot be generated before the tasks have run (" + Dependencies.innermost(error) + ")";
        }
    }

    /** Null if there is none. If one is published that cannot be known, {@code doubts} get the reason. */
    Pom pom(Set<String> doubts) {
        if (doubt == null && maven != null) {
            generatePom();
        } else if (doubt == null) {
            doubt = exists ? "is not that of a MavenPublication with a jar" : "";
        }
        if (!doubt.isEmpty()) {
            doubts.add("The pom of " + project.getDisplayName() + " " + doubt);
        }
        return pom;
    }
}
