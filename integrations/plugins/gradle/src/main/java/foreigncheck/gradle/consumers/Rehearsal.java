package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.publishing.Metadata;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.resolver.Artifacts;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;

/**
 * A task that runs from the configuration cache cannot resolve anything. So all that the real poms are likely to lead
 * to is fetched while the build is configured. No verdict rests on this.
 */
final class Rehearsal {
    private Rehearsal() {
    }

    /** What a script names, and what Gradle has made of that. A multiplatform root leads on to its JVM artifact. */
    private static Stream<String> versionsAt(ResolvedDependencyResult edge) {
        ResolvedComponentResult selected = edge.getSelected();
        String jvmArtifact = selected.getModuleVersion().getName() + "-jvm";
        Stream<String> resolved = Stream.concat(Stream.of(selected),
            Graph.edges(selected).map(ResolvedDependencyResult::getSelected)
                .filter(below -> below.getModuleVersion().getName().equals(jvmArtifact)))
            .filter(one -> one.getId() instanceof ModuleComponentIdentifier)
            .map(one -> one.getModuleVersion().toString());
        return edge.getRequested() instanceof ModuleComponentSelector ? Stream.concat(resolved,
            Stream.of((ModuleComponentSelector) edge.getRequested()).filter(asked -> !asked.getVersion().isEmpty())
                .map(asked -> Graph.key(asked) + ":" + asked.getVersion())) : resolved;
    }

    private static Stream<String> declaredIn(Configuration classpath) {
        return Graph.declaredEdges(classpath).stream().flatMap(Rehearsal::versionsAt).distinct();
    }

    static void run(Variant library, Siblings siblings, Downloads downloads, MetadataRules rules) {
        Poms poms = BuildState.once(library.project, "drafts", Poms::new);
        PomReader reader = new PomReader(new BuildRepository(siblings, downloads, Metadata::draft), poms);
        rules.addAny(reader.resolve(library.publication.coordinates), reader);
        if (siblings.metadata().anyMatch(Metadata::isEdited)) {
            siblings.all().forEach(one -> reader.resolve(one.coordinates));
            declaredIn(library.runtime()).forEach(reader::resolve);
            declaredIn(library.compile()).forEach(coordinates -> {
                reader.resolve(coordinates);
                Artifact jar = PomReader.artifactOf(coordinates, "jar");
                downloads.fetch(Artifacts.moduleOf(jar), jar.getVersion(), "", "jar");
            });
        }
    }
}
