package foreigncheck.gradle;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;

/** The properties of an extension or a task. Each starts as that of the level above: root, project, task. */
final class Settings {
    /** The config keys that are empty or off by default. */
    static final List<String> LISTS = Arrays.asList("nonPublicMarkers", "nonPublicMetaMarkers", "publicMarkers",
        "include", "exclude", "omit", "ignore", "allow", "deny", "skipModules");
    static final List<String> SWITCHES = Arrays.asList("collectUsages", "byDependency", "ignoreModuleInfo",
        "allowEmpty", "failOnHiddenTypes", "failOnUnlistedModules");
    static final List<String> FILES = Arrays.asList("outputFile", "missingClasspathEntriesOutputFile");
    static final List<String> IGNORED = Arrays.asList("java", "kotlin", "org.jetbrains.annotations");

    final Map<String, ListProperty<String>> lists = new LinkedHashMap<>();
    final Map<String, Property<Boolean>> switches = new LinkedHashMap<>();
    final Map<String, Property<String>> texts = new LinkedHashMap<>();
    final Map<String, RegularFileProperty> files = new LinkedHashMap<>();
    final Map<String, Paths> paths = new LinkedHashMap<>();
    final Map<String, String> levels = new LinkedHashMap<>();
    private final transient Supplier<Settings> above;

    /** {@code above} may give null. */
    private Settings(Project project, Supplier<Settings> above) {
        this.above = above;
        LISTS.forEach(key -> addList(project, key, Collections.emptyList()));
        addList(project, "extraArguments", Collections.emptyList());
        addList(project, "ignoredPackages", IGNORED);
        SWITCHES.forEach(key -> addSwitch(project, key));
        addSwitch(project, "write");
        addSwitch(project, "checkApiClasspath");
        addText(project, "rules");
        addText(project, "node");
        FILES.forEach(key -> files.put(key, Versions.fileProperty(project)));
    }

    static Settings ofProject(Project project, ProjectModel model, Supplier<Settings> root) {
        Settings settings = new Settings(project, root);
        settings.paths.put("inputs", new Paths(project, () -> model.ofMain(main -> main.classes)));
        settings.paths.put("classpath", new Paths(project, () -> model.ofMain(main -> main.classpath().files)));
        settings.paths.put("apiClasspath", new Paths(project, () -> model.ofMain(main -> main.users().files())));
        settings.paths.put("sourceRoots", new Paths(project, model::sourceRoots));
        return settings;
    }

    /** Every property of a task has a value, unless it names a file, the rules or Node. */
    static Settings ofTask(Project project, ProjectModel model) {
        Settings above = model.extension.settings;
        Settings settings = new Settings(project, () -> above);
        SWITCHES.forEach(key -> settings.defaultTo(project, key, () -> false));
        settings.defaultTo(project, "write", () -> true);
        settings.defaultTo(project, "checkApiClasspath", () -> !model.isApplication());
        above.files.forEach((key, value) -> settings.files.get(key).set(value));
        above.paths.forEach((key, value) -> settings.paths.put(key, new Paths(project, value)));
        return settings;
    }

    private <T> Provider<T> inherited(Project project, Function<Settings, T> read, T byDefault) {
        return project.provider(() -> above.get() == null ? byDefault : read.apply(above.get()));
    }

    private void addList(Project project, String key, List<String> byDefault) {
        lists.put(key, project.getObjects().listProperty(String.class));
        lists.get(key).set(inherited(project, other -> other.list(key), byDefault));
    }

    private void addSwitch(Project project, String key) {
        switches.put(key, project.getObjects().property(Boolean.class));
        switches.get(key).set(inherited(project, other -> other.switches.get(key).getOrNull(), null));
    }

    private void addText(Project project, String key) {
        texts.put(key, project.getObjects().property(String.class));
        texts.get(key).set(inherited(project, other -> other.texts.get(key).getOrNull(), null));
    }

    private void defaultTo(Project project, String key, Supplier<Boolean> value) {
        switches.get(key).set(inherited(project, other -> other.switches.get(key).getOrElse(value.get()), null));
    }

    /** A property may hold Groovy's own strings. */
    List<String> list(String key) {
        List<?> items = lists.get(key).getOrElse(Collections.emptyList());
        return items.stream().map(Object::toString).collect(Collectors.toList());
    }

    Map<String, String> allLevels() {
        Map<String, String> all = above.get() == null ? new TreeMap<>() : above.get().allLevels();
        all.putAll(levels);
        return all;
    }
}
