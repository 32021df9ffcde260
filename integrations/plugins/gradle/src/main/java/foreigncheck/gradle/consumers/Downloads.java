package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.variants.Variant;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.attributes.AttributeContainer;

/** Fetches single files from the build's repositories, as they are published there. */
final class Downloads {
    private final Variant library;
    private final Map<String, File> files = new HashMap<>();
    /** The modules that only an included build has yet. */
    final Set<String> ofIncludedBuilds = new TreeSet<>();

    Downloads(Variant library) {
        this.library = library;
    }

    /** It has none of the locks and resolution rules of the project's own configurations. */
    static Configuration detached(Project project) {
        Configuration configuration = project.getConfigurations().detachedConfiguration();
        Versions.skipVerification(project, configuration);
        return configuration;
    }

    /** Has the configuration choose variants as the library's compile classpath does. */
    @SuppressWarnings("unchecked")
    static Configuration likeLibrary(Variant library, Configuration configuration) {
        AttributeContainer attributes = library.compile().getAttributes();
        for (Attribute<?> key : attributes.keySet()) {
            configuration.getAttributes().attribute((Attribute<Object>) key, attributes.getAttribute(key));
        }
        return configuration;
    }

    private static DependencyResult edgeOf(Configuration single) {
        return Graph.of(single).getRoot().getDependencies().iterator().next();
    }

    /** Gradle chooses a variant even for one file. A BOM has none that fits a library. */
    private Configuration resolve(String notation, boolean ignoresIncludedBuilds) throws IOException {
        Throwable failure = null;
        for (Configuration single
            : Arrays.asList(likeLibrary(library, detached(library.project)), detached(library.project))) {
            single.getDependencies().add(library.project.getDependencies().create(notation));
            if (ignoresIncludedBuilds) {
                Versions.ignoreIncludedBuilds(single);
            }
            DependencyResult edge = edgeOf(single);
            if (edge instanceof ResolvedDependencyResult) {
                return single;
            }
            failure = ((UnresolvedDependencyResult) edge).getFailure();
        }
        throw new IOException(Failures.causeOf(failure));
    }

    private static ResolvedComponentResult selectedBy(Configuration single) {
        return ((ResolvedDependencyResult) edgeOf(single)).getSelected();
    }

    private static String notationOf(String module, String version, String classifier, String extension) {
        return module + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier) + "@" + extension;
    }

    /** The version that Gradle chooses for a range, or for {@code latest.release}. */
    String chooseVersion(String module, String selector) throws IOException {
        return selectedBy(resolve(notationOf(module, selector, "", "pom"), true)).getModuleVersion().getVersion();
    }

    /** An included build in the very version that is asked for is likely to be published with this one. */
    private File download(String module, String version, String notation) throws IOException {
        Configuration single = resolve(notation, false);
        ResolvedComponentResult selected = selectedBy(single);
        if (!(selected.getId() instanceof ModuleComponentIdentifier) && selected != Graph.of(single).getRoot()) {
            if (selected.getModuleVersion().getVersion().equals(version)) {
                ofIncludedBuilds.add(module);
            }
            single = resolve(notation, true);
            selected = selectedBy(single);
        }
        if (!(selected.getId() instanceof ModuleComponentIdentifier)
            || !selected.getModuleVersion().getVersion().equals(version)) {
            throw new IOException("No release of " + module + " has the version " + version + ".");
        }
        try {
            return single.getSingleFile();
        } catch (RuntimeException error) {
            throw new IOException(Failures.causeOf(error));
        }
    }

    /** The version counts as it is written, as it does for Maven. */
    File fetch(String module, String version, String classifier, String extension) throws IOException {
        String notation = notationOf(module, version, classifier, extension);
        if (!files.containsKey(notation)) {
            files.put(notation, download(module, version, notation));
        }
        return files.get(notation);
    }
}
