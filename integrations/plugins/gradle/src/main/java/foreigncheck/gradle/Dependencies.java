package foreigncheck.gradle;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.artifacts.component.ComponentSelector;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentSelector;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolutionResult;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.file.FileCollection;

/** A classpath with what the build knows of each entry. The configuration cache can store all its fields. */
final class Dependencies {
    private static final Attribute<String> ARTIFACT_TYPE = Attribute.of("artifactType", String.class);
    private static final Map<String, Object> PLAIN_FILE = Collections.singletonMap("declaredAs", "files(...)");

    final FileCollection files;
    private final ArtifactCollection artifacts;
    /** For each component by its display name, the keys of its entries. */
    private final Map<String, Map<String, Object>> components = new HashMap<>();
    private final List<String> unresolved = new ArrayList<>();
    private final boolean isGraphWhole;

    /** {@code isOwn}: whether it is the variant's compile classpath, and not that of its users. */
    Dependencies(Project project, Variant variant, Configuration configuration, boolean isOwn) {
        // No metadata can name a plain file.
        boolean dropsFiles = !isOwn && variant.publication.exists;
        artifacts = configuration.getIncoming().artifactView(view -> {
            view.setLenient(!isOwn);
            view.componentFilter(id ->
                !dropsFiles || id instanceof ModuleComponentIdentifier || id instanceof ProjectComponentIdentifier);
            if (variant.artifactType != null) {
                view.getAttributes().attribute(ARTIFACT_TYPE, variant.artifactType);
            }
        }).getArtifacts();
        Object ofBase = variant.base == null ? Collections.emptyList() : variant.base.classes;
        files = project.files(artifacts.getArtifactFiles(), variant.platform, ofBase);

        ResolutionResult graph = Graph.of(configuration);
        graph.getAllComponents().forEach(component -> describe(project, component));
        if (isOwn) {
            addDeclarations(project, variant, graph.getRoot());
        }
        List<DependencyResult> failed = graph.getAllDependencies().stream()
            .filter(UnresolvedDependencyResult.class::isInstance).collect(Collectors.toList());
        isGraphWhole = failed.isEmpty();
        // Only a way back to the project itself fails among projects, and users have that.
        failed.stream().filter(edge -> !(edge.getRequested() instanceof ProjectComponentSelector))
            .forEach(edge -> unresolved.add(causeOf(edge)));
    }

    private static String causeOf(DependencyResult edge) {
        ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
        if (asked.getVersion().isEmpty()) {
            return asked.getGroup() + ":" + asked.getModule() + " is published without a version. Give it one, declare"
                + " its platform with api, or publish with versionMapping.";
        }
        return asked.getDisplayName() + ": " + innermost(((UnresolvedDependencyResult) edge).getFailure());
    }

    private static String innermost(Throwable error) {
        return error.getCause() == null ? ("" + error.getMessage()).split("\\R")[0] : innermost(error.getCause());
    }

    private Map<String, Object> keysOf(ResolvedComponentResult component) {
        return components.computeIfAbsent(component.getId().getDisplayName(), name -> new TreeMap<>());
    }

    private void describe(Project project, ResolvedComponentResult component) {
        Project sibling = Graph.projectOf(project, component);
        ModuleVersionIdentifier module = component.getModuleVersion();
        if (sibling != null) {
            keysOf(component).put("coordinates", "project(" + sibling.getPath() + ")");
            keysOf(component).put("sibling", sibling.getProjectDir());
        } else if (module != null) {
            keysOf(component).put("coordinates", Graph.key(module) + ":" + module.getVersion());
        }
    }

    /** Notes where each component is declared, or else which declared one it comes with. */
    private void addDeclarations(Project project, Variant variant, ResolvedComponentResult root) {
        Map<String, String> declared = new HashMap<>();
        for (Configuration configuration : variant.compile.getHierarchy()) {
            for (Dependency one : configuration.getDependencies()) {
                declared.put(one instanceof ProjectDependency ? Versions.pathOf((ProjectDependency) one)
                    : one.getGroup() + ":" + one.getName(), configuration.getName());
            }
        }
        Set<ResolvedComponentResult> seen =
            Graph.edges(root).map(ResolvedDependencyResult::getSelected).collect(Collectors.toSet());
        seen.add(root);
        Graph.edges(root).forEach(edge -> {
            Map<String, Object> direct = keysOf(edge.getSelected());
            String name = declared.get(nameOf(edge.getRequested()));
            direct.put("declaredAs", name);
            direct.put("optional", name != null && isOfFeature(project, variant, name));
            Deque<ResolvedComponentResult> pending = new ArrayDeque<>(Collections.singleton(edge.getSelected()));
            while (!pending.isEmpty()) {
                Graph.edges(pending.pop()).map(ResolvedDependencyResult::getSelected).filter(seen::add).forEach(one -> {
                    // A multiplatform library is declared without the suffix of its JVM variant.
                    String own = "" + direct.get("coordinates");
                    boolean isSame = own.replaceFirst(":(?=[^:]*$)", "-jvm:").equals(keysOf(one).get("coordinates"));
                    keysOf(one).put(isSame ? "declaredAs" : "comesWith", isSame ? name : own);
                    pending.add(one);
                });
            }
        });
    }

    private static String nameOf(ComponentSelector selector) {
        if (selector instanceof ModuleComponentSelector) {
            ModuleComponentSelector module = (ModuleComponentSelector) selector;
            return module.getGroup() + ":" + module.getModule();
        }
        return ((ProjectComponentSelector) selector).getProjectPath();
    }

    /** A feature that shares the main source set has its dependencies on the main compile classpath. */
    private static boolean isOfFeature(Project project, Variant variant, String configuration) {
        String feature = configuration.replaceFirst("(Api|Implementation)$", "");
        return !feature.equals(variant.prefix) && variant.artifactType == null
            && project.getConfigurations().getNames().contains(feature + "ApiElements");
    }

    /** What could not be resolved or fetched. */
    List<String> faults() {
        return isGraphWhole ? artifacts.getFailures().stream().map(Dependencies::innermost).collect(Collectors.toList())
            : unresolved;
    }

    /** For each file, the keys of its entry. */
    Map<File, Map<String, Object>> byFile() {
        Map<File, Map<String, Object>> known = new HashMap<>();
        for (ResolvedArtifactResult artifact : artifacts) {
            known.put(artifact.getFile(), components.getOrDefault(
                artifact.getId().getComponentIdentifier().getDisplayName(), PLAIN_FILE));
        }
        return known;
    }
}
