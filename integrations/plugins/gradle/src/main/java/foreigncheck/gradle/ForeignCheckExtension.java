package foreigncheck.gradle;

import foreigncheck.gradle.options.Option;
import foreigncheck.gradle.options.Settings;
import java.util.Map;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** {@code foreignCheck { }}: a property for each config key. All but its paths pass down from the root. */
public class ForeignCheckExtension {
    private final Settings settings;

    public ForeignCheckExtension(Object settings) {
        this.settings = (Settings) settings;
    }

    /** Annotations that take a declaration out of the API. */
    public ListProperty<String> getNonPublicMarkers() {
        return settings.list(Option.NON_PUBLIC_MARKERS);
    }

    /** Every annotation that carries one of these is a non-public marker. */
    public ListProperty<String> getNonPublicMetaMarkers() {
        return settings.list(Option.NON_PUBLIC_META_MARKERS);
    }

    /** Only what has one of these, or is included, is API. */
    public ListProperty<String> getPublicMarkers() {
        return settings.list(Option.PUBLIC_MARKERS);
    }

    /** Only these own classes, and what has a public marker, are API. */
    public ListProperty<String> getInclude() {
        return settings.list(Option.INCLUDE);
    }

    /** Own classes that are not API. */
    public ListProperty<String> getExclude() {
        return settings.list(Option.EXCLUDE);
    }

    /** Patterns and groups to leave out of the baseline only. */
    public ListProperty<String> getOmit() {
        return settings.list(Option.OMIT);
    }

    /** Packages that are not foreign. By default java, kotlin and org.jetbrains.annotations. */
    public ListProperty<String> getIgnoredPackages() {
        return settings.list(Option.IGNORED_PACKAGES);
    }

    /** More packages or classes that are not foreign. */
    public ListProperty<String> getIgnore() {
        return settings.list(Option.IGNORE);
    }

    /** Fails for a foreign class that matches none of these. */
    public ListProperty<String> getAllow() {
        return settings.list(Option.ALLOW);
    }

    /** Fails for a foreign class that matches one of these. */
    public ListProperty<String> getDeny() {
        return settings.list(Option.DENY);
    }

    /** Modules that need no baseline. */
    public ListProperty<String> getSkipModules() {
        return settings.list(Option.SKIP_MODULES);
    }

    /** Further flags for check, update and accept. */
    public ListProperty<String> getExtraArguments() {
        return settings.list(Option.EXTRA_ARGUMENTS);
    }

    /** False keeps no baseline, and only runs the other checks. */
    public Property<Boolean> getBaseline() {
        return settings.flag(Option.BASELINE);
    }

    /** Whether to record which own classes expose each foreign class. */
    public Property<Boolean> getCollectUsages() {
        return settings.flag(Option.COLLECT_USAGES);
    }

    /** Whether the baseline has one line for each exposed dependency, in place of its classes. */
    public Property<Boolean> getByDependency() {
        return settings.flag(Option.BY_DEPENDENCY);
    }

    /** Whether to count packages that the module does not export. */
    public Property<Boolean> getIgnoreModuleInfo() {
        return settings.flag(Option.IGNORE_MODULE_INFO);
    }

    /** Whether to accept inputs without any class file. */
    public Property<Boolean> getAllowEmpty() {
        return settings.flag(Option.ALLOW_EMPTY);
    }

    /** Whether to fail when the API mentions an own class that is not API. */
    public Property<Boolean> getFailOnHiddenTypes() {
        return settings.flag(Option.FAIL_ON_HIDDEN_TYPES);
    }

    /** Whether to fail for a module that foreign-check.json neither lists nor skips. */
    public Property<Boolean> getFailOnUnlistedModules() {
        return settings.flag(Option.FAIL_ON_UNLISTED_MODULES);
    }

    /** False reports and fails, but touches no baseline. That is the default in CI. */
    public Property<Boolean> getWrite() {
        return settings.flag(Option.WRITE);
    }

    /** Whether to check that consumers get what they need. By default not for an application. */
    public Property<Boolean> getCheckApiClasspath() {
        return settings.flag(Option.CHECK_API_CLASSPATH);
    }

    /** What counts as API: precise or jetbrains. */
    public Property<String> getRules() {
        return settings.text(Option.RULES);
    }

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    public Property<String> getNode() {
        return settings.text(Option.NODE);
    }

    /** The baseline. By default that of foreign-check.json, or else {@code api/NAME.foreign}. */
    public RegularFileProperty getOutputFile() {
        return settings.file(Option.OUTPUT_FILE);
    }

    /** A second baseline, of the known issues with the classpaths. */
    public RegularFileProperty getMissingClasspathEntriesOutputFile() {
        return settings.file(Option.MISSING_CLASSPATH_ENTRIES_OUTPUT_FILE);
    }

    /** By default the compile classpath. */
    public ConfigurableFileCollection getClasspath() {
        return settings.paths(Option.CLASSPATH).files;
    }

    /** By default what a consumer resolves. */
    public ConfigurableFileCollection getApiClasspath() {
        return settings.paths(Option.API_CLASSPATH).files;
    }

    /** By default the published archive. */
    public ConfigurableFileCollection getInputs() {
        return settings.paths(Option.INPUTS).files;
    }

    /** By default those of the source set. */
    public ConfigurableFileCollection getSourceRoots() {
        return settings.paths(Option.SOURCE_ROOTS).files;
    }

    /** For each kind of finding: fail, warn or off. */
    public Map<String, String> getLevels() {
        return settings.levels;
    }

    public void setLevels(Map<String, String> levels) {
        settings.levels.clear();
        settings.levels.putAll(levels);
    }
}
