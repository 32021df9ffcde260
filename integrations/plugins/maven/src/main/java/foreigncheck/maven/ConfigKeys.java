package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;

/** A parameter for each key of foreign-check.json. One that is not set gives way to that file. */
public abstract class ConfigKeys extends AbstractMojo {
    /** Annotations that take a declaration out of the API. */
    @Parameter
    private String[] nonPublicMarkers;

    /** Every annotation that carries one of these is a non-public marker. */
    @Parameter
    private String[] nonPublicMetaMarkers;

    /** Only what has one of these, or is included, is API. */
    @Parameter
    private String[] publicMarkers;

    /** Only these own classes, and what has a public marker, are API. */
    @Parameter
    private String[] include;

    /** Own classes that are not API. */
    @Parameter
    private String[] exclude;

    /** Patterns and groups to leave out of the baseline only. */
    @Parameter
    private String[] omit;

    /** Packages that are not foreign. By default java, kotlin and org.jetbrains.annotations. */
    @Parameter
    private String[] ignoredPackages;

    /** More packages or classes that are not foreign. */
    @Parameter
    private String[] ignore;

    /** Fails for a foreign class that matches none of these. */
    @Parameter
    private String[] allow;

    /** Fails for a foreign class that matches one of these. */
    @Parameter
    private String[] deny;

    /** Modules that need no baseline. */
    @Parameter
    private String[] skipModules;

    /** Archives, class folders or globs. By default the packaged archive. */
    @Parameter
    private String[] inputs;

    /** The dependencies. By default the compile classpath. */
    @Parameter
    private String[] classpath;

    /** Those that consumers get. By default what a consumer resolves. */
    @Parameter
    private String[] apiClasspath;

    /** Where sources lie. By default the compile source roots. */
    @Parameter
    private String[] sourceRoots;

    /** False keeps no baseline, and only runs the other checks. */
    @Parameter
    private Boolean baseline;

    /** Whether to record which own classes expose each foreign class. */
    @Parameter
    private Boolean collectUsages;

    /** Whether the baseline has one line for each exposed dependency, in place of its classes. */
    @Parameter
    private Boolean byDependency;

    /** Whether to count packages that the module does not export. */
    @Parameter
    private Boolean ignoreModuleInfo;

    /** Whether to accept inputs without any class file. */
    @Parameter
    private Boolean allowEmpty;

    /** Whether to fail when the API mentions an own class that is not API. */
    @Parameter
    private Boolean failOnHiddenTypes;

    /** Whether to fail for a module that foreign-check.json neither lists nor skips. */
    @Parameter
    private Boolean failOnUnlistedModules;

    /** What counts as API: precise or jetbrains. */
    @Parameter
    private String rules;

    /** For each kind of finding: fail, warn or off. */
    @Parameter
    private Map<String, String> levels;

    /** The baseline. By default api/ARTIFACT.foreign. */
    @Parameter
    private File outputFile;

    /** A second baseline, of the known issues with the classpaths. */
    @Parameter
    private File missingClasspathEntriesOutputFile;

    /** False reports and fails, but touches no baseline. That is the default in CI. */
    @Parameter(property = "foreign-check.write")
    private Boolean write;

    static boolean has(String key) {
        return Stream.of(ConfigKeys.class.getDeclaredFields()).anyMatch(field -> field.getName().equals(key));
    }

    static List<String> listOf(String[] items) {
        return items == null ? null : Stream.of(items).filter(Objects::nonNull).collect(Collectors.toList());
    }

    final boolean hasOwnApiClasspath() {
        return apiClasspath != null;
    }

    final BuildInfo settings() {
        return new BuildInfo()
            .put("nonPublicMarkers", listOf(nonPublicMarkers))
            .put("nonPublicMetaMarkers", listOf(nonPublicMetaMarkers))
            .put("publicMarkers", listOf(publicMarkers))
            .put("include", listOf(include))
            .put("exclude", listOf(exclude))
            .put("omit", listOf(omit))
            .put("ignoredPackages", listOf(ignoredPackages))
            .put("ignore", listOf(ignore))
            .put("allow", listOf(allow))
            .put("deny", listOf(deny))
            .put("skipModules", listOf(skipModules))
            .put("inputs", listOf(inputs))
            .put("classpath", listOf(classpath))
            .put("apiClasspath", listOf(apiClasspath))
            .put("sourceRoots", listOf(sourceRoots))
            .put("baseline", baseline)
            .put("collectUsages", collectUsages)
            .put("byDependency", byDependency)
            .put("ignoreModuleInfo", ignoreModuleInfo)
            .put("allowEmpty", allowEmpty)
            .put("failOnHiddenTypes", failOnHiddenTypes)
            .put("failOnUnlistedModules", failOnUnlistedModules)
            .put("rules", rules)
            .put("levels", levels)
            .put("outputFile", outputFile)
            .put("missingClasspathEntriesOutputFile", missingClasspathEntriesOutputFile)
            .put("write", write);
    }
}
