package foreigncheck.maven;

import foreigncheck.launcher.Scope;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.MavenConsumer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/** What a published artifact holds: classes of its own, or only the names of other artifacts. */
final class Contents {
    /** A BOM also lists the libraries of other platforms, and distributions. */
    private static final String WITHOUT_JAR = "pom|klib|zip|tar.*|toml|war|module";

    final MavenConsumer consumer;
    private final List<RemoteRepository> repositories;

    Contents(MavenConsumer consumer, List<RemoteRepository> repositories) {
        this.consumer = consumer;
        this.repositories = repositories;
    }

    /** An archive that cannot be read counts as having some, so that the command says what is wrong with it. */
    static boolean holdsClasses(File archive) {
        try (ZipFile zip = new ZipFile(archive)) {
            return zip.stream().map(ZipEntry::getName)
                .anyMatch(name -> name.matches(".*\\.(class|jar)") && !name.matches(".*(module|package)-info\\.class"));
        } catch (IOException | IllegalArgumentException damaged) {
            return true;
        }
    }

    private String packagingOf(Artifact artifact) throws RepositoryException {
        try (InputStream pom = Files.newInputStream(consumer.pomFileOf(artifact).getFile().toPath())) {
            return new MavenXpp3Reader().read(pom, false).getPackaging();
        } catch (IOException | XmlPullParserException error) {
            throw new RepositoryException("Cannot read the pom of " + artifact + ": " + error.getMessage(), error);
        }
    }

    /** It throws for an archive that should be there and is not. A pom with the packaging pom may still have a jar. */
    boolean hasClasses(Artifact artifact) throws RepositoryException {
        try {
            return holdsClasses(consumer.archiveOf(artifact, repositories).getFile());
        } catch (RepositoryException error) {
            boolean needsNone = !promisesJar(artifact) || consumer.jvmArtifactOf(artifact) != null;
            if (Artifacts.isUnreachable(error) || !needsNone) {
                throw error;
            }
            return false;
        }
    }

    /** Going by its packaging. */
    boolean promisesJar(Artifact artifact) throws RepositoryException {
        return !packagingOf(artifact).matches(WITHOUT_JAR);
    }

    /** Whether Maven gets from the root of a multiplatform library to its classes. */
    static boolean leadsTo(ArtifactDescriptorResult root, Artifact jvm) {
        return root.getDependencies().stream().map(Dependency::getArtifact).map(Artifacts::moduleOf)
            .anyMatch(Artifacts.moduleOf(jvm)::equals);
    }

    /** A BOM may also list sources, test jars, distributions and the libraries of other platforms. */
    static boolean isLibraryOf(String group, Artifact artifact) {
        return (artifact.getGroupId() + ".").startsWith(group + ".")
            && artifact.getExtension().matches("jar|aar|pom|bundle")
            && !artifact.getClassifier().matches("(test-)?sources|javadoc|tests?");
    }

    private static List<Artifact> librariesOf(String group, List<Dependency> all, Predicate<Dependency> counts) {
        return all.stream().filter(counts).map(Dependency::getArtifact).filter(named -> isLibraryOf(group, named))
            .map(named -> new DefaultArtifact(named.getGroupId(), named.getArtifactId(), named.getClassifier(), "jar",
                named.getVersion()))
            .collect(Collectors.toList());
    }

    /** What an aggregator gives its consumers, as far as that is in the group or in one below it. */
    static List<Artifact> gatheredBy(ArtifactDescriptorResult pom, String group) {
        return librariesOf(group, pom.getDependencies(),
            declared -> !declared.getScope().equals("test") && Releases.scopeOf(declared) != Scope.OPTIONAL);
    }

    /** The modules of an aggregator, or else those of a BOM. */
    static List<Artifact> membersOf(ArtifactDescriptorResult pom) {
        String group = pom.getArtifact().getGroupId();
        List<Artifact> gathered = gatheredBy(pom, group);
        return gathered.isEmpty() ? librariesOf(group, pom.getManagedDependencies(), managed -> true) : gathered;
    }

    /** Whether it is a BOM or an aggregator. */
    boolean standsForOthers(Artifact wanted) throws RepositoryException {
        ArtifactDescriptorResult pom = consumer.pomOf(wanted);
        return !hasClasses(pom.getArtifact()) && !membersOf(pom).isEmpty();
    }
}
