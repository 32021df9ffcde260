package foreigncheck.gradle;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;

/** A classpath with the origin of each entry. The configuration cache can store all its fields. */
final class Dependencies {
    private static final Attribute<String> ARTIFACT_TYPE = Attribute.of("artifactType", String.class);

    final ConfigurableFileCollection files;
    private final ArtifactCollection artifacts;
    /** By the display names of components. */
    private final Map<String, Origin> origins = new HashMap<>();
    /** Those that are not resolved, but taken from their publications. */
    private final Map<Origin, FileCollection> siblings = new LinkedHashMap<>();
    private final List<String> unresolved = new ArrayList<>();
    private boolean isGraphWhole = true;

    private Dependencies(Variant variant, Configuration configuration, ArtifactCollection artifacts) {
        this.artifacts = artifacts;
        Object ofBase = variant.base == null ? Collections.emptyList() : variant.base.classes;
        files = variant.project.files(artifacts.getArtifactFiles(), variant.supplied, ofBase);
        Graph.of(configuration).getAllComponents().forEach(component -> describe(variant.project, component));
    }

    private static ArtifactCollection artifactsOf(Variant variant, Configuration configuration, boolean isForUsers) {
        // No metadata can name a plain file.
        boolean dropsFiles = isForUsers && variant.publication.exists;
        return configuration.getIncoming().artifactView(view -> {
            view.setLenient(isForUsers);
            view.componentFilter(id ->
                !dropsFiles || id instanceof ModuleComponentIdentifier || id instanceof ProjectComponentIdentifier);
            if (variant.artifactType != null) {
                view.getAttributes().attribute(ARTIFACT_TYPE, variant.artifactType);
            }
        }).getArtifacts();
    }

    static Dependencies compiledAgainst(Variant variant) {
        Dependencies all = new Dependencies(variant, variant.compile, artifactsOf(variant, variant.compile, false));
        all.files.from(variant.added);
        all.addDeclarations(variant, Graph.of(variant.compile).getRoot());
        return all;
    }

    static Dependencies givenToUsers(Variant variant, Configuration users) {
        Dependencies all = new Dependencies(variant, users, artifactsOf(variant, users, true));
        for (DependencyResult edge : Graph.of(users).getAllDependencies()) {
            all.isGraphWhole &= !(edge instanceof UnresolvedDependencyResult);
            // Only a way back to the project itself fails among projects, and users have that.
            if (edge instanceof UnresolvedDependencyResult && edge.getRequested() instanceof ModuleComponentSelector) {
                all.addFault(causeOf((UnresolvedDependencyResult) edge));
            }
        }
        return all;
    }

    static String withoutVersion(String module) {
        return module + " is published without a version. Give it one, declare its platform with api, or publish with"
            + " versionMapping.";
    }

    private static String causeOf(UnresolvedDependencyResult edge) {
        ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
        return asked.getVersion().isEmpty() ? withoutVersion(Graph.key(asked))
            : asked.getDisplayName() + ": " + innermost(edge.getFailure());
    }

    static String innermost(Throwable error) {
        return error.getCause() == null ? ("" + error.getMessage()).split("\\R")[0] : innermost(error.getCause());
    }

    void addFault(String fault) {
        unresolved.add(fault);
    }

    void addSibling(Variant sibling) {
        siblings.put(Origin.of(sibling.project), sibling.classes);
        files.from(sibling.classes);
    }

    private Origin originOf(ResolvedComponentResult component) {
        return origins.get(component.getId().getDisplayName());
    }

    private void describe(Project project, ResolvedComponentResult component) {
        Project sibling = Graph.projectOf(project, component);
        ModuleVersionIdentifier module = component.getModuleVersion();
        Origin origin = sibling == null ? new Origin() : Origin.of(sibling);
        if (sibling == null && module != null) {
            origin.coordinates = Graph.key(module) + ":" + module.getVersion();
        }
        origins.put(component.getId().getDisplayName(), origin);
    }

    /** Notes where each component is declared, or else which declared one it comes with. */
    private void addDeclarations(Variant variant, ResolvedComponentResult root) {
        Map<String, String> declared = new HashMap<>();
        for (Configuration configuration : variant.compile.getHierarchy()) {
            for (Dependency one : configuration.getDependencies()) {
                declared.put(one instanceof ProjectDependency ? Versions.pathOf((ProjectDependency) one)
                    : Graph.key(one), configuration.getName());
            }
        }
        Set<ResolvedComponentResult> seen =
            Graph.edges(root).map(ResolvedDependencyResult::getSelected).collect(Collectors.toSet());
        seen.add(root);
        Graph.edges(root).forEach(edge -> {
            Origin direct = originOf(edge.getSelected());
            direct.declaredAs = declared.get(nameOf(edge.getRequested()));
            direct.isOfFeature = direct.declaredAs != null && variant.isOfFeature(direct.declaredAs);
            Deque<ResolvedComponentResult> pending = new ArrayDeque<>(Collections.singleton(edge.getSelected()));
            while (!pending.isEmpty()) {
                Graph.edges(pending.pop()).map(ResolvedDependencyResult::getSelected).filter(seen::add).forEach(one -> {
                    broughtBy(direct, originOf(one));
                    pending.add(one);
                });
            }
        });
    }

    /** A multiplatform library is declared without the suffix of its JVM variant. */
    private static void broughtBy(Origin direct, Origin below) {
        if ((direct.module() + "-jvm").equals(below.module())) {
            below.declaredAs = direct.declaredAs;
            below.isOfFeature = direct.isOfFeature;
        } else {
            below.comesWith = direct.coordinates;
        }
    }

    private static String nameOf(ComponentSelector selector) {
        return selector instanceof ModuleComponentSelector ? Graph.key((ModuleComponentSelector) selector)
            : ((ProjectComponentSelector) selector).getProjectPath();
    }

    /** What could not be resolved or fetched. */
    List<String> faults() {
        List<String> faults = new ArrayList<>(unresolved);
        if (isGraphWhole) {
            artifacts.getFailures().forEach(failure -> faults.add(innermost(failure)));
        }
        return faults;
    }

    /** Each file, in the order of the classpath. */
    Map<File, Origin> byFile() {
        Origin plainFile = new Origin();
        plainFile.declaredAs = "files(...)";
        Map<File, Origin> known = new LinkedHashMap<>();
        files.forEach(file -> known.put(file, new Origin()));
        for (ResolvedArtifactResult artifact : artifacts) {
            String component = artifact.getId().getComponentIdentifier().getDisplayName();
            known.put(artifact.getFile(), origins.getOrDefault(component, plainFile));
        }
        siblings.forEach((origin, classes) -> classes.forEach(file -> known.put(file, origin)));
        return known;
    }
}
