package foreigncheck.gradle.classpath;

import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.Scope;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;

/** A classpath with the origin of each entry. The configuration cache can store all its fields. */
public final class Dependencies {
    private static final Attribute<String> ARTIFACT_TYPE = Attribute.of("artifactType", String.class);

    public final ConfigurableFileCollection files;
    private final List<ArtifactCollection> resolved = new ArrayList<>();
    /** Of what Gradle resolves, by the display names of components. */
    private final Map<String, Origin> origins = new HashMap<>();
    /** The files that do not come from Gradle's resolution. */
    private final Map<Origin, FileCollection> given = new LinkedHashMap<>();

    /** It starts with what every consumer of the variant has. */
    public Dependencies(Variant variant) {
        Object ofBase = variant.base == null ? Collections.emptyList() : variant.base.classes;
        files = variant.project.files(variant.supplied, ofBase);
    }

    public Dependencies(Project project) {
        files = project.files();
    }

    /** No metadata can name a plain file. */
    public static boolean isNoPlainFile(ComponentIdentifier id) {
        return id instanceof ModuleComponentIdentifier || id instanceof ProjectComponentIdentifier;
    }

    /** Adds those components of a configuration that {@code keeps} accepts. */
    public void addResolved(Variant variant, Configuration configuration, boolean isLenient,
        Spec<ComponentIdentifier> keeps) {
        ArtifactCollection artifacts = configuration.getIncoming().artifactView(view -> {
            view.setLenient(isLenient);
            view.componentFilter(keeps);
            if (variant.artifactType != null) {
                view.getAttributes().attribute(ARTIFACT_TYPE, variant.artifactType);
            }
        }).getArtifacts();
        resolved.add(artifacts);
        files.from(artifacts.getArtifactFiles());
        for (ResolvedComponentResult component : Graph.of(configuration).getAllComponents()) {
            origins.computeIfAbsent(component.getId().getDisplayName(), name -> describe(variant, component));
        }
    }

    public void add(Origin origin, FileCollection classes) {
        given.put(origin, classes);
        files.from(classes);
    }

    private static Origin describe(Variant variant, ResolvedComponentResult component) {
        Project sibling = Graph.projectOf(variant, component);
        ModuleVersionIdentifier module = component.getModuleVersion();
        if (module == null) {
            return new Origin();
        }
        return sibling == null ? Origin.ofModule(module.getGroup(), module.getName(), module.getVersion())
            : Origin.ofProject(sibling).named(module.getName(), module.getVersion());
    }

    Origin originOf(ResolvedComponentResult component) {
        return origins.get(component.getId().getDisplayName());
    }

    /** Why files could not be fetched. */
    public List<Throwable> failures() {
        return resolved.stream().flatMap(artifacts -> artifacts.getFailures().stream()).collect(Collectors.toList());
    }

    /** Each file, in the order of the classpath: what is resolved comes first. */
    public Map<File, Origin> byFile() {
        Origin plainFile = new Origin();
        plainFile.declaredAs = "files(...)";
        plainFile.scope = Scope.API;
        Map<File, Origin> known = new LinkedHashMap<>();
        for (ArtifactCollection artifacts : resolved) {
            for (ResolvedArtifactResult artifact : artifacts) {
                String component = artifact.getId().getComponentIdentifier().getDisplayName();
                known.putIfAbsent(artifact.getFile(), origins.getOrDefault(component, plainFile));
            }
        }
        given.forEach((origin, classes) -> classes.forEach(file -> known.put(file, origin)));
        files.forEach(file -> known.putIfAbsent(file, new Origin()));
        return known;
    }

    /** For the command. */
    public static List<Map<String, Object>> entries(Set<File> files, Map<File, Origin> origins) {
        return files.stream().map(file -> origins.getOrDefault(file, new Origin()).entryOf(file))
            .collect(Collectors.toList());
    }

    public List<Map<String, Object>> entries() {
        Map<File, Origin> all = byFile();
        return entries(all.keySet(), all);
    }
}
