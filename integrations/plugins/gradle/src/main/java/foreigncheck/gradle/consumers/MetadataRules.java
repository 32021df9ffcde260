package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.publishing.Pom;
import foreigncheck.resolver.Artifacts;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.aether.RepositoryException;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolutionResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;

/**
 * Gradle applies a project's component metadata rules to all that the project resolves, but consumers have none of
 * them. No public method lists the rules, so they are known by a dependency that the published metadata lacks.
 */
final class MetadataRules {
    private final PomReader poms;

    MetadataRules(PomReader poms) {
        this.poms = poms;
    }

    private boolean isInPom(String coordinates, ModuleComponentSelector asked) throws RepositoryException {
        return poms.dependenciesOf(coordinates).stream().anyMatch(one -> one.getScope().matches("compile|")
            && Artifacts.moduleOf(one.getArtifact()).equals(Graph.key(asked))
            && BuildRepository.selectorOf(one.getArtifact().getVersion()).equals(asked.getVersion()));
    }

    private boolean isInModuleMetadata(String coordinates, ModuleComponentSelector asked) throws IOException {
        String text = Pom.textOf(poms.metadataOf(coordinates, "module"));
        return text.contains('"' + asked.getModule() + '"') && text.contains(asked.getVersion());
    }

    /** What cannot be read counts as published. Maven's consumers fail on it anyway. */
    private boolean isPublished(String coordinates, ModuleComponentSelector asked) {
        try {
            return Pom.hasModuleMetadata(poms.metadataOf(coordinates, "pom")) ? isInModuleMetadata(coordinates, asked)
                : isInPom(coordinates, asked);
        } catch (IOException | RepositoryException unreadable) {
            return true;
        }
    }

    /** Only an edge to something that Maven's consumers do not get can hide a fault. */
    Optional<String> findChanged(ResolutionResult graph) {
        for (ResolvedComponentResult component : graph.getAllComponents()) {
            String coordinates = component.getId().getDisplayName();
            boolean isChanged = component.getId() instanceof ModuleComponentIdentifier && Graph.edges(component)
                .filter(edge -> !poms.ofMaven.contains(edge.getSelected().getId().getDisplayName()))
                .map(ResolvedDependencyResult::getRequested).filter(ModuleComponentSelector.class::isInstance)
                .anyMatch(asked -> !isPublished(coordinates, (ModuleComponentSelector) asked));
            if (isChanged) {
                return Optional.of(coordinates);
            }
        }
        return Optional.empty();
    }
}
