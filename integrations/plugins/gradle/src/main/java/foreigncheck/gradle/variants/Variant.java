package foreigncheck.gradle.variants;

import foreigncheck.gradle.publishing.Publication;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Scope;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;

/** Something that consumers compile against: the main library, its test fixtures, a feature or an Android flavour. */
public final class Variant {
    /** The configuration whose dependencies are published for compiling. */
    public Configuration elements;
    /** The same for running. Null if it is not known. */
    public Configuration runtimeElements;
    /** The one that has what the script declares as API. It is {@code elements}, unless Shadow publishes others. */
    Configuration declaredApi;
    /** Of the source sets whose classes the archive holds. The variant's own comes first. */
    public final List<SourceClasspaths> sources = new ArrayList<>();
    public FileCollection classes;
    public Collection<File> sourceRoots;
    /** Of the baseline. */
    public String baseName;
    /** Null for Android. */
    public File archive;
    /** What the names of its configurations start with, as in {@code testFixturesApi}. */
    String prefix = "";
    /** The form in which its dependencies are read. Null for jars and class folders. */
    public String artifactType;
    /** What consumers have although no metadata names it: their platform, and jars that are packed into the archive. */
    public final ConfigurableFileCollection supplied;
    /** What the compiler gets beside the configuration. */
    public final ConfigurableFileCollection added;
    /** The variant that its consumers have too. */
    public Variant base;
    public Publication publication;
    /** True for a further publication of what another variant has already. It keeps no baseline. */
    public boolean isRepublished;
    public final Project project;

    /** The two classpaths of one source set. */
    public static final class SourceClasspaths {
        public final Configuration compile;
        final Configuration runtime;

        private SourceClasspaths(Configuration compile, Configuration runtime) {
            this.compile = compile;
            this.runtime = runtime;
        }
    }

    Variant(Project project) {
        this.project = project;
        supplied = project.files();
        added = project.files();
    }

    void offer(String api) {
        elements = project.getConfigurations().getByName(api);
        declaredApi = elements;
    }

    void addSources(String compile, String runtime) {
        ConfigurationContainer all = project.getConfigurations();
        sources.add(new SourceClasspaths(all.getByName(compile), all.getByName(runtime)));
    }

    public Configuration compile() {
        return sources.get(0).compile;
    }

    public Configuration runtime() {
        return sources.get(0).runtime;
    }

    /** A feature that shares the main source set has its dependencies on the main compile classpath. */
    private boolean isOfFeature(String configuration) {
        String feature = configuration.replaceFirst("(Api|Implementation)$", "");
        return !feature.equals(prefix) && artifactType == null
            && project.getConfigurations().getNames().contains(feature + "ApiElements");
    }

    /** Plugins such as war put what they call provided or optional on the runtime classpath too. */
    static boolean isNamedOptional(String configuration) {
        return JavaVariants.dashed(configuration).matches(".*\\b(optional|provided)\\b.*");
    }

    /** What it means to declare a dependency in this configuration. */
    public Scope scopeOf(Configuration declaring) {
        if (declaredApi.getHierarchy().contains(declaring)) {
            return Scope.API;
        }
        boolean isNeededToRun = sources.stream().anyMatch(set -> set.runtime.getHierarchy().contains(declaring))
            || runtimeElements != null && runtimeElements.getHierarchy().contains(declaring);
        return isNeededToRun && !isOfFeature(declaring.getName()) && !isNamedOptional(declaring.getName())
            ? Scope.RUNTIME : Scope.OPTIONAL;
    }

    /** Those that give consumers a dependency, as far as the project has them. */
    public BuildInfo configurations() {
        BuildInfo names = new BuildInfo();
        for (String kind : Arrays.asList("api", "compileOnlyApi")) {
            String name = prefix.isEmpty() ? kind : prefix + Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
            names.put(kind, project.getConfigurations().getNames().contains(name) ? name : null);
        }
        return names;
    }
}
