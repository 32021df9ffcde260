package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.Resolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.aether.RepositoryException;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolutionResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;

/**
 * Gradle applies a project's component metadata rules to all that the project resolves, but consumers have none of
 * them. No public method lists the rules, so they are known by a dependency that the published metadata lacks.
 */
final class MetadataRules {
    private final List<Edge> edges = new ArrayList<>();

    /** From one module of a repository to another. */
    private static final class Edge {
        private String from;
        private String module;
        private String version;
        private String selected;
    }

    void addEdgesOf(ResolutionResult graph) {
        for (ResolvedComponentResult component : graph.getAllComponents()) {
            Graph.edges(component).filter(found -> component.getId() instanceof ModuleComponentIdentifier
                && found.getRequested() instanceof ModuleComponentSelector).forEach(found -> {
                    Edge edge = new Edge();
                    edge.from = found.getFrom().getModuleVersion().toString();
                    edge.module = Graph.key((ModuleComponentSelector) found.getRequested());
                    edge.version = ((ModuleComponentSelector) found.getRequested()).getVersion();
                    edge.selected = found.getSelected().getModuleVersion().toString();
                    edges.add(edge);
                });
        }
    }

    /** What cannot be read counts as published. Maven's consumers fail on it anyway. */
    private static boolean isPublished(Edge edge, PomReader poms) {
        try {
            if (!Metadata.pointsToModule(poms.metadataOf(edge.from, "pom"))) {
                return edge.version.equals(poms.compileDependenciesOf(edge.from).get(edge.module));
            }
            String text = Metadata.textOf(poms.metadataOf(edge.from, "module"));
            return text.contains('"' + edge.module.replaceFirst(".*:", "") + '"') && text.contains(edge.version);
        } catch (RepositoryException unreadable) {
            return true;
        }
    }

    /** Only an edge to something that Maven's consumers do not get can hide a fault. */
    boolean addAny(Resolution ofMaven, PomReader poms) {
        Set<String> given = ofMaven.classpath.stream().map(Artifacts::coordinatesOf).collect(Collectors.toSet());
        return edges.stream().anyMatch(edge -> !given.contains(edge.selected) && !isPublished(edge, poms));
    }
}
