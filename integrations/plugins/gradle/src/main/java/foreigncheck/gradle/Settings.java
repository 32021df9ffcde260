package foreigncheck.gradle;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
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
    private static final List<String> IGNORED = Arrays.asList("java", "kotlin", "org.jetbrains.annotations");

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
        for (String key : words("nonPublicMarkers nonPublicMetaMarkers publicMarkers include exclude omit "
            + "ignoredPackages ignore allow deny skipModules extraArguments")) {
            List<String> byDefault = key.equals("ignoredPackages") ? IGNORED : Collections.emptyList();
            lists.put(key, project.getObjects().listProperty(String.class));
            lists.get(key).set(inherited(project, other -> strings(other.lists.get(key)), byDefault));
        }
        for (String key : words("collectUsages ignoreModuleInfo allowEmpty failOnHiddenTypes failOnUnlistedModules "
            + "byDependency write checkApiClasspath")) {
            switches.put(key, project.getObjects().property(Boolean.class));
            switches.get(key).set(inherited(project, other -> other.switches.get(key).getOrNull(), null));
        }
        for (String key : words("rules node")) {
            texts.put(key, project.getObjects().property(String.class));
            texts.get(key).set(inherited(project, other -> other.texts.get(key).getOrNull(), null));
        }
        for (String key : words("outputFile missingClasspathEntriesOutputFile")) {
            files.put(key, Versions.fileProperty(project));
        }
    }

    static Settings ofProject(Project project, ProjectModel model, Supplier<Settings> root) {
        Settings settings = new Settings(project, root);
        settings.paths.put("inputs", new Paths(project, () -> model.ofMain(main -> main.classes)));
        settings.paths.put("classpath", new Paths(project, () -> model.ofMain(main -> main.classpath().files)));
        settings.paths.put("apiClasspath", new Paths(project, () -> model.ofMain(main -> main.ofUsers().files)));
        settings.paths.put("sourceRoots", new Paths(project, model::sourceRoots));
        return settings;
    }

    /** Every property of a task has a value, unless it names a file, the rules or Node. */
    static Settings ofTask(Project project, ProjectModel model) {
        Settings above = model.extension.settings;
        Settings settings = new Settings(project, () -> above);
        above.switches.forEach((key, value) -> settings.switches.get(key).set(project.provider(() ->
            value.getOrElse(key.equals("write") || key.equals("checkApiClasspath") && !model.isApplication()))));
        above.files.forEach((key, value) -> settings.files.get(key).set(value));
        above.paths.forEach((key, value) -> settings.paths.put(key, new Paths(project, value)));
        return settings;
    }

    private static String[] words(String text) {
        return text.split(" ");
    }

    private <T> Provider<T> inherited(Project project, Function<Settings, T> read, T byDefault) {
        return project.provider(() -> above.get() == null ? byDefault : read.apply(above.get()));
    }

    /** A list may hold Groovy's own strings. */
    private static List<String> strings(Provider<List<String>> property) {
        List<?> items = property.getOrElse(Collections.emptyList());
        return items.stream().map(Object::toString).collect(Collectors.toList());
    }

    private Map<String, String> allLevels() {
        Map<String, String> all = above.get() == null ? new TreeMap<>() : above.get().allLevels();
        all.putAll(levels);
        return all;
    }

    /** All but the paths, by key. */
    Map<String, Object> values() {
        Map<String, Object> values = new TreeMap<>();
        lists.forEach((key, list) -> values.put(key, strings(list)));
        switches.forEach((key, value) -> values.put(key, value.getOrNull()));
        texts.forEach((key, text) -> values.put(key, text.getOrNull()));
        files.forEach((key, file) -> values.put(key, file.getAsFile().getOrNull()));
        values.put("levels", allLevels());
        return values;
    }

    /** A value that is left at its default gives way to foreign-check.json. */
    static boolean isDefault(String key, Object value) {
        if (key.equals("ignoredPackages")) {
            return new HashSet<>((List<?>) value).equals(new HashSet<>(IGNORED));
        }
        return value == null || value.equals(key.equals("write")) || value.equals(Collections.emptyList())
            || value.equals(Collections.emptyMap());
    }
}
