package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;

/** One Maven publication of a project, or the lack of any. The configuration cache stores all but the live parts. */
public final class Publication {
    public final transient Project project;
    /** Null if the project has none for this variant. */
    public final transient MavenPublication maven;
    /** Whether the project publishes anything. If not, its consumers are the other projects of the build. */
    public final boolean exists;
    public final String projectPath;
    public final File folder;
    /** As a pom names it. */
    public final String module;
    public final String coordinates;
    /** The files of its jars, by their classifiers. */
    public final Map<String, File> archives = new HashMap<>();
    private Metadata metadata;

    private Publication(Project project, MavenPublication maven) {
        this.project = project;
        this.maven = maven;
        exists = existsIn(project);
        projectPath = project.getPath();
        folder = project.getProjectDir();
        module = maven == null ? project.getGroup() + ":" + project.getName()
            : maven.getGroupId() + ":" + maven.getArtifactId();
        coordinates = module + ":" + (maven == null ? project.getVersion() : maven.getVersion());
        jars().filter(jar -> !classifierOf(jar).matches("sources|javadoc"))
            .forEach(jar -> archives.putIfAbsent(classifierOf(jar), jar.getFile()));
    }

    private static Collection<org.gradle.api.publish.Publication> declaredIn(Project project) {
        PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
        return publishing == null ? Collections.emptyList() : publishing.getPublications();
    }

    public static boolean existsIn(Project project) {
        return !declaredIn(project).isEmpty();
    }

    public static boolean hasOtherThanMaven(Project project) {
        return declaredIn(project).stream().anyMatch(one -> !(one instanceof MavenPublication));
    }

    /** The {@code group:artifact} of each. It takes no look at their artifacts. */
    static Stream<String> modulesOf(Project project) {
        return declaredIn(project).stream().filter(MavenPublication.class::isInstance).map(MavenPublication.class::cast)
            .map(one -> one.getGroupId() + ":" + one.getArtifactId());
    }

    /** For a variant that no Maven publication has. */
    public static Publication none(Project project) {
        return new Publication(project, null);
    }

    /** At least one, which may stand for none. */
    public static List<Publication> allOf(Project project) {
        return BuildState.once(project, "publications " + project.getPath(), () -> {
            List<Publication> all = new ArrayList<>(declaredIn(project)).stream()
                .filter(MavenPublication.class::isInstance).map(one -> new Publication(project, (MavenPublication) one))
                .collect(Collectors.toList());
            return all.isEmpty() ? Collections.singletonList(none(project)) : all;
        });
    }

    /** Those that have an archive to compile against. */
    public static List<Publication> librariesOf(Project project) {
        return allOf(project).stream().filter(one -> one.mainArtifact() != null).collect(Collectors.toList());
    }

    /** The one that has this archive, or else the first that has any. One with a component comes before a bare one. */
    public static Publication of(Project project, File archive) {
        return librariesOf(project).stream()
            .min(Comparator.comparing((Publication one) -> !one.mainArtifact().getFile().equals(archive))
                .thenComparing(one -> !Versions.componentOf(one.maven).isPresent())).orElseGet(() -> none(project));
    }

    private static String classifierOf(MavenArtifact artifact) {
        return Objects.toString(artifact.getClassifier(), "");
    }

    private Stream<MavenArtifact> jars() {
        return maven == null ? Stream.empty()
            : maven.getArtifacts().stream().filter(artifact -> artifact.getExtension().matches("[ja]ar"));
    }

    public Optional<MavenArtifact> archive(String classifier) {
        return jars().filter(jar -> classifierOf(jar).equals(classifier)).findFirst();
    }

    /** Null if there is none. The components of Shadow and Spring Boot have only a jar with a classifier. */
    public MavenArtifact mainArtifact() {
        return Stream.of("", "all", "plain").filter(archives::containsKey).findFirst().flatMap(this::archive)
            .orElse(null);
    }

    /** Whether a JVM consumer's pom can name it. The native targets of a multiplatform project are of no use to one. */
    boolean isForJvm() {
        return maven == null
            || maven.getArtifacts().stream().noneMatch(artifact -> artifact.getExtension().equals("klib"));
    }

    /** Null if there is no Maven publication. */
    public Metadata metadata() {
        if (metadata == null && maven != null) {
            metadata = Versions.withLock(project, () -> new Metadata(project, maven));
        }
        return metadata;
    }
}
