package foreigncheck.gradle;

import java.util.Map;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** {@code foreignCheck { }}: a property for each config key. All but its paths pass down from the root. */
public class ForeignCheckExtension {
    final Settings settings;

    public ForeignCheckExtension(Object settings) {
        this.settings = (Settings) settings;
    }

    /** Annotations that take a declaration out of the API. */
    public ListProperty<String> getNonPublicMarkers() {
        return settings.lists.get("nonPublicMarkers");
    }

    /** Every annotation that carries one of these is a non-public marker. */
    public ListProperty<String> getNonPublicMetaMarkers() {
        return settings.lists.get("nonPublicMetaMarkers");
    }

    /** Only what has one of these, or is included, is API. */
    public ListProperty<String> getPublicMarkers() {
        return settings.lists.get("publicMarkers");
    }

    /** Only these own classes, and what has a public marker, are API. */
    public ListProperty<String> getInclude() {
        return settings.lists.get("include");
    }

    /** Own classes that are not API. */
    public ListProperty<String> getExclude() {
        return settings.lists.get("exclude");
    }

    /** Patterns and groups to leave out of the baseline only. */
    public ListProperty<String> getOmit() {
        return settings.lists.get("omit");
    }

    /** Packages that are not foreign. By default java, kotlin and org.jetbrains.annotations. */
    public ListProperty<String> getIgnoredPackages() {
        return settings.lists.get("ignoredPackages");
    }

    /** More packages or classes that are not foreign. */
    public ListProperty<String> getIgnore() {
        return settings.lists.get("ignore");
    }

    /** Fails for a foreign class that matches none of these. */
    public ListProperty<String> getAllow() {
        return settings.lists.get("allow");
    }

    /** Fails for a foreign class that matches one of these. */
    public ListProperty<String> getDeny() {
        return settings.lists.get("deny");
    }

    /** Modules that need no baseline. */
    public ListProperty<String> getSkipModules() {
        return settings.lists.get("skipModules");
    }

    /** Further flags for check, update and accept. */
    public ListProperty<String> getExtraArguments() {
        return settings.lists.get("extraArguments");
    }

    /** Whether to record which own classes expose each foreign class. */
    public Property<Boolean> getCollectUsages() {
        return settings.switches.get("collectUsages");
    }

    /** Whether the baseline has one line for each exposed dependency, in place of its classes. */
    public Property<Boolean> getByDependency() {
        return settings.switches.get("byDependency");
    }

    /** Whether to count packages that the module does not export. */
    public Property<Boolean> getIgnoreModuleInfo() {
        return settings.switches.get("ignoreModuleInfo");
    }

    /** Whether to accept inputs without any class file. */
    public Property<Boolean> getAllowEmpty() {
        return settings.switches.get("allowEmpty");
    }

    /** Whether to fail when the API mentions an own class that is not API. */
    public Property<Boolean> getFailOnHiddenTypes() {
        return settings.switches.get("failOnHiddenTypes");
    }

    /** Whether to fail for a module that foreign-check.json neither lists nor skips. */
    public Property<Boolean> getFailOnUnlistedModules() {
        return settings.switches.get("failOnUnlistedModules");
    }

    /** False reports and fails, but touches no baseline. */
    public Property<Boolean> getWrite() {
        return settings.switches.get("write");
    }

    /** Whether to check that users get what they need. By default not for an application. */
    public Property<Boolean> getCheckApiClasspath() {
        return settings.switches.get("checkApiClasspath");
    }

    /** What counts as API: precise or jetbrains. */
    public Property<String> getRules() {
        return settings.texts.get("rules");
    }

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    public Property<String> getNode() {
        return settings.texts.get("node");
    }

    /** The baseline. By default that of foreign-check.json, or else {@code api/NAME.foreign}. */
    public RegularFileProperty getOutputFile() {
        return settings.files.get("outputFile");
    }

    /** A second baseline, of the known issues with the classpaths. */
    public RegularFileProperty getMissingClasspathEntriesOutputFile() {
        return settings.files.get("missingClasspathEntriesOutputFile");
    }

    /** By default the compile classpath. */
    public ConfigurableFileCollection getClasspath() {
        return settings.paths.get("classpath").files;
    }

    /** By default what a consumer resolves. */
    public ConfigurableFileCollection getApiClasspath() {
        return settings.paths.get("apiClasspath").files;
    }

    /** By default the published archive. */
    public ConfigurableFileCollection getInputs() {
        return settings.paths.get("inputs").files;
    }

    /** By default those of the source set. */
    public ConfigurableFileCollection getSourceRoots() {
        return settings.paths.get("sourceRoots").files;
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
