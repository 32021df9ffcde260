package foreigncheck.gradle.consumers;

import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.MavenConsumer;
import foreigncheck.resolver.Resolution;
import java.io.File;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/** Reads poms as a Maven build does that depends on the library. */
final class PomReader {
    final BuildRepository repository;
    private final MavenConsumer maven;

    PomReader(BuildRepository repository, Poms poms) {
        this.repository = repository;
        maven = Resolver.consumerOf(repository, poms);
    }

    static Artifact artifactOf(String coordinates, String extension) {
        String[] parts = coordinates.split(":", 3);
        return new DefaultArtifact(parts[0], parts[1], extension, parts[2]);
    }

    Resolution resolve(String coordinates) {
        return maven.resolve(artifactOf(coordinates, "jar"));
    }

    /** The version of each {@code group:artifact} with the scope compile, as parents, properties and BOMs give it. */
    Map<String, String> compileDependenciesOf(String coordinates) throws RepositoryException {
        Map<String, String> versions = new TreeMap<>();
        maven.pomOf(artifactOf(coordinates, "jar")).getDependencies().stream()
            .filter(one -> !one.isOptional() && one.getScope().matches("compile|"))
            .forEach(one -> versions.put(Artifacts.moduleOf(one.getArtifact()),
                BuildRepository.selectorOf(one.getArtifact().getVersion())));
        return versions;
    }

    /** {@code extension} is {@code pom} or {@code module}. */
    File metadataOf(String coordinates, String extension) throws RepositoryException {
        return repository.fileOf(artifactOf(coordinates, extension));
    }
}
