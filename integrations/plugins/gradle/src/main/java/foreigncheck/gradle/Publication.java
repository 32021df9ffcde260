package foreigncheck.gradle;

import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;

/** How a project is published. Gradle has no public getters for its component and its mapping of versions. */
final class Publication {
    /** If not, its users are the other projects of the build. */
    final boolean exists;
    private final Project project;
    private final MavenPublication maven;

    private Publication(Project project, boolean exists, MavenPublication maven) {
        this.project = project;
        this.exists = exists;
        this.maven = maven;
    }

    /** The one that has this archive, or else the first that has any. */
    static Publication of(Project project, File archive) {
        PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
        if (publishing == null) {
            return new Publication(project, project.getPluginManager().hasPlugin("maven"), null);
        }
        List<MavenPublication> all = publishing.getPublications().withType(MavenPublication.class).stream()
            .filter(one -> mainArtifact(one) != null).collect(Collectors.toList());
        MavenPublication chosen = all.stream().filter(one -> mainArtifact(one).getFile().equals(archive)).findFirst()
            .orElse(all.isEmpty() ? null : all.get(0));
        return new Publication(project, !publishing.getPublications().isEmpty(), chosen);
    }

    private static MavenArtifact mainArtifact(MavenPublication publication) {
        return publication.getArtifacts().stream().filter(artifact -> artifact.getExtension().matches("[jwa]ar")
            && Objects.toString(artifact.getClassifier(), "").isEmpty()).findFirst().orElse(null);
    }

    /** Null if there is none. */
    MavenArtifact mainArtifact() {
        return maven == null ? null : mainArtifact(maven);
    }

    /** The configuration whose dependencies the metadata has. Null for a bare artifact, whose pom has none. */
    Configuration elements(Configuration usual) {
        if (maven == null) {
            return usual;
        }
        Object found = Reflection.callIfPresent(maven, "getComponent");
        Object component = found instanceof Provider ? ((Provider<?>) found).getOrNull() : found;
        if (component != null) {
            boolean isShadow = "shadow".equals(Reflection.call(component, "getName"));
            return isShadow ? project.getConfigurations().findByName("shadow") : usual;
        }
        Object edits = Reflection.callIfPresent(maven.getPom(), "getXmlAction");
        return Boolean.TRUE.equals(Reflection.callIfPresent(edits, "isEmpty")) ? null : usual;
    }

    /** The version that {@code versionMapping} publishes for a dependency, or null. */
    Function<ModuleVersionIdentifier, String> mapping(Configuration elements) {
        Object strategy = Reflection.callIfPresent(Reflection.callIfPresent(maven, "getVersionMappingStrategy"),
            "findStrategyForVariant", Reflection.callIfPresent(elements.getAttributes(), "asImmutable"));
        if (!Boolean.TRUE.equals(Reflection.callIfPresent(strategy, "isEnabled"))) {
            // Before 8.4 the strategy answers for itself.
            return module -> {
                Object to =
                    Reflection.callIfPresent(strategy, "maybeResolveVersion", module.getGroup(), module.getName());
                return to instanceof ModuleVersionIdentifier ? ((ModuleVersionIdentifier) to).getVersion()
                    : (String) to;
            };
        }
        Object chosen = Reflection.callIfPresent(strategy, "getUserResolutionConfiguration");
        Object source =
            chosen == null ? Reflection.callIfPresent(strategy, "getDefaultResolutionConfiguration") : chosen;
        Map<String, String> versions = source == null ? Collections.emptyMap() : Graph.versions((Configuration) source);
        return module -> versions.get(Graph.key(module));
    }
}
