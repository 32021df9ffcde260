package foreigncheck.gradle.publishing;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.tasks.AbstractPublishToMaven;
import org.gradle.api.publish.maven.tasks.PublishToMavenRepository;

/** How a project is published. */
public final class Publication {
    public final Project project;
    /** If not, its consumers are the other projects of the build. */
    public final boolean exists;
    /** Null if the project has none for this variant. */
    public final MavenPublication maven;
    private final boolean needsPom;

    Publication(Project project, MavenPublication maven, boolean needsPom) {
        this.project = project;
        this.exists = existsIn(project);
        this.maven = maven;
        this.needsPom = needsPom;
    }

    static List<MavenPublication> allOf(Project project) {
        PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
        return publishing == null ? Collections.emptyList()
            : new ArrayList<>(publishing.getPublications().withType(MavenPublication.class));
    }

    public static boolean existsIn(Project project) {
        PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
        return publishing != null && !publishing.getPublications().isEmpty();
    }

    /** The one that has this archive, or else the first that has any. */
    public static Publication of(Project project, File archive) {
        List<MavenPublication> all =
            allOf(project).stream().filter(one -> mainArtifact(one) != null).collect(Collectors.toList());
        MavenPublication chosen = all.stream().filter(one -> mainArtifact(one).getFile().equals(archive)).findFirst()
            .orElse(all.isEmpty() ? null : all.get(0));
        return new Publication(project, chosen, true);
    }

    /** For a variant whose consumers all have Gradle, and so read its module metadata. */
    public static Publication withoutPom(Project project) {
        return new Publication(project, null, false);
    }

    private static Optional<MavenArtifact> archiveOf(MavenPublication publication, String classifier) {
        return publication.getArtifacts().stream().filter(artifact -> artifact.getExtension().matches("[jwa]ar")
            && Objects.toString(artifact.getClassifier(), "").equals(classifier)).findFirst();
    }

    static boolean hasJar(MavenPublication publication) {
        return archiveOf(publication, "").filter(archive -> archive.getExtension().equals("jar")).isPresent();
    }

    /** Shadow's component has only its own jar, whose classifier is {@code all} by default. */
    private static MavenArtifact mainArtifact(MavenPublication publication) {
        return archiveOf(publication, "").orElseGet(() -> archiveOf(publication, "all").orElse(null));
    }

    /** Null if there is none. */
    public MavenArtifact mainArtifact() {
        return maven == null ? null : mainArtifact(maven);
    }

    public Optional<MavenArtifact> archive(String classifier) {
        return maven == null ? Optional.empty() : archiveOf(maven, classifier);
    }

    /** As a pom names it. */
    public String module() {
        return maven == null ? project.getGroup() + ":" + project.getName()
            : maven.getGroupId() + ":" + maven.getArtifactId();
    }

    public String coordinates() {
        return module() + ":" + (maven == null ? project.getVersion() : maven.getVersion());
    }

    /** Null if there is none. If one is published that cannot be known, {@code doubts} get the reason. */
    public File pom(Set<String> doubts) {
        if (maven == null) {
            if (exists && needsPom) {
                doubts.add("The pom of " + project.getDisplayName() + " is not that of a MavenPublication with a jar");
            }
            return null;
        }
        Pom pom = Pom.of(project, maven);
        Optional.ofNullable(pom.doubt).ifPresent(doubts::add);
        return pom.file;
    }

    /** The tasks that send it to a repository, or else to the local one. */
    List<Task> uploads() {
        List<Task> all = project.getTasks().withType(AbstractPublishToMaven.class).stream()
            .filter(task -> maven != null && task.getPublication() == maven).collect(Collectors.toList());
        List<Task> remote =
            all.stream().filter(PublishToMavenRepository.class::isInstance).collect(Collectors.toList());
        return remote.isEmpty() ? all : remote;
    }
}
