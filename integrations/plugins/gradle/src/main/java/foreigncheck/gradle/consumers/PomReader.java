package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Dependencies;
import foreigncheck.gradle.classpath.Origin;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.JavaVariants;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.MavenConsumer;
import foreigncheck.resolver.Resolution;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.impl.ArtifactResolver;
import org.eclipse.aether.impl.VersionRangeResolver;
import org.eclipse.aether.impl.VersionResolver;
import org.eclipse.aether.repository.LocalRepository;
import org.gradle.api.file.FileCollection;
import org.gradle.api.publish.maven.MavenArtifact;

/** Has Maven's own resolver, which is packed into this plugin, read poms. Gradle does all the downloading. */
final class PomReader {
    private static final List<String> FOR_PROFILES = Arrays.asList("java.version", "os.name", "os.arch");

    /** The coordinates of what Maven's consumers get. */
    final Set<String> ofMaven = new HashSet<>();
    private final Variant library;
    private final Siblings siblings;
    private final Set<String> doubts;
    private final Downloads downloads;
    private final BuildRepository repository;
    private MavenConsumer maven;

    PomReader(Variant library, Siblings siblings, Set<String> doubts) {
        this.library = library;
        this.siblings = siblings;
        this.doubts = doubts;
        downloads = new Downloads(library);
        repository = new BuildRepository(siblings, downloads, doubts);
    }

    /** The resolver insists on a local repository, but never uses it. */
    @SuppressWarnings("deprecation")
    private MavenConsumer maven() {
        if (maven == null) {
            org.eclipse.aether.impl.DefaultServiceLocator services = MavenRepositorySystemUtils.newServiceLocator();
            services.setServices(ArtifactResolver.class, repository);
            services.setServices(VersionResolver.class, repository);
            services.setServices(VersionRangeResolver.class, repository);
            RepositorySystem system = services.getService(RepositorySystem.class);
            DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();
            FOR_PROFILES.forEach(name -> session.setSystemProperty(name, System.getProperty(name)));
            LocalRepository unused = new LocalRepository(library.project.getProjectDir(), "simple");
            session.setLocalRepositoryManager(system.newLocalRepositoryManager(session, unused));
            maven = new MavenConsumer(system, session, Collections.emptyList());
        }
        return maven;
    }

    private static Artifact artifactOf(String coordinates, String extension) {
        String[] parts = coordinates.split(":", 3);
        return new DefaultArtifact(parts[0], parts[1], extension, parts[2]);
    }

    /** With the versions that its parents, its properties and its imported BOMs give them. */
    List<Dependency> dependenciesOf(String coordinates) throws RepositoryException {
        return maven().pomOf(artifactOf(coordinates, "jar")).getDependencies();
    }

    /** {@code extension} is {@code pom} or {@code module}. */
    File metadataOf(String coordinates, String extension) throws IOException {
        return repository.fileOf(artifactOf(coordinates, extension));
    }

    /** A Java project knows best which tasks make its main jar. */
    private static FileCollection archiveOf(Publication sibling, String classifier) {
        Variant main = JavaVariants.isPlainJava(sibling.project) ? JavaVariants.main(sibling.project) : null;
        MavenArtifact archive = sibling.archive(classifier).get();
        return main != null && main.publication.mainArtifact() == archive ? main.classes
            : sibling.project.files(archive.getFile()).builtBy(archive);
    }

    private void add(Artifact artifact, Dependencies classpath) {
        ofMaven.add(Artifacts.coordinatesOf(artifact));
        Publication sibling = siblings.find(Artifacts.coordinatesOf(artifact));
        if (sibling == null) {
            classpath.add(Origin.ofModule(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion()),
                library.project.files(artifact.getFile()));
        } else {
            classpath.add(Origin.ofProject(sibling.project), archiveOf(sibling, artifact.getClassifier()));
        }
    }

    /** Null if a pom on the way cannot be known. */
    Consumer mavenConsumer() {
        Resolution resolution = maven().resolve(artifactOf(library.publication.coordinates(), "jar"));
        downloads.ofIncludedBuilds.forEach(module ->
            doubts.add("The plugin cannot see what an included build will publish as " + module));
        if (!repository.isExact()) {
            return null;
        }
        Consumer consumer = new Consumer(library);
        resolution.classpath.forEach(artifact -> add(artifact, consumer.classpath));
        consumer.unresolved.addAll(repository.unpublished.values());
        consumer.unresolved.addAll(resolution.unresolved);
        consumer.atRunTime.addAll(resolution.atRunTime);
        return consumer;
    }
}
