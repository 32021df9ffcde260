package foreigncheck.gradle.options;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;

/** The properties of an extension or a task. Each starts as that of the level above: root, project, task. */
public final class Settings {
    public final Map<String, String> levels = new LinkedHashMap<>();
    private final Map<Option, Object> properties = new LinkedHashMap<>();
    private final transient Supplier<Settings> above;

    /** {@code above} may give null. */
    private Settings(Project project, Supplier<Settings> above) {
        this.above = above;
        ObjectFactory objects = project.getObjects();
        for (Option option : Option.of(Option.Kind.LIST)) {
            properties.put(option, objects.listProperty(String.class));
            list(option).set(project.provider(() ->
                above.get() == null ? stringsOf(option.byDefault) : above.get().strings(option)));
        }
        for (Option option : Option.of(Option.Kind.SWITCH)) {
            properties.put(option, objects.property(Boolean.class));
            flag(option).set(inherited(project, other -> other.flag(option).getOrNull()));
        }
        for (Option option : Option.of(Option.Kind.TEXT)) {
            properties.put(option, objects.property(String.class));
            text(option).set(inherited(project, other -> other.text(option).getOrNull()));
        }
        Option.of(Option.Kind.FILE).forEach(option -> properties.put(option, objects.fileProperty()));
    }

    /** {@code defaultPaths} gives the files of an option that is not set. Files do not pass down from the root. */
    public static Settings ofProject(Project project, Supplier<Settings> root, Function<Option, Object> defaultPaths) {
        Settings settings = new Settings(project, root);
        for (Option option : Option.of(Option.Kind.PATHS)) {
            settings.properties.put(option, new Paths(project, () -> defaultPaths.apply(option)));
        }
        return settings;
    }

    /** Every switch of a task but {@code write} has a value. */
    public static Settings ofTask(Project project, Settings ofProject, Supplier<Boolean> checksConsumersByDefault) {
        Settings settings = new Settings(project, () -> ofProject);
        for (Option option : Option.of(Option.Kind.SWITCH)) {
            Supplier<Boolean> byDefault =
                option == Option.CHECK_API_CLASSPATH ? checksConsumersByDefault : () -> (Boolean) option.byDefault;
            settings.flag(option).set(project.provider(() ->
                Optional.ofNullable(ofProject.flag(option).getOrNull()).orElseGet(byDefault)));
        }
        Option.of(Option.Kind.FILE).forEach(option -> settings.file(option).set(ofProject.file(option)));
        for (Option option : Option.of(Option.Kind.PATHS)) {
            settings.properties.put(option, new Paths(project, ofProject.paths(option)));
        }
        return settings;
    }

    private <T> Provider<T> inherited(Project project, Function<Settings, T> read) {
        return project.provider(() -> above.get() == null ? null : read.apply(above.get()));
    }

    @SuppressWarnings("unchecked")
    private <T> T property(Option option) {
        return (T) properties.get(option);
    }

    public ListProperty<String> list(Option option) {
        return property(option);
    }

    public Property<Boolean> flag(Option option) {
        return property(option);
    }

    public Property<String> text(Option option) {
        return property(option);
    }

    public RegularFileProperty file(Option option) {
        return property(option);
    }

    public Paths paths(Option option) {
        return property(option);
    }

    /** A property may hold Groovy's own strings. */
    private static List<String> stringsOf(Object items) {
        return ((List<?>) items).stream().map(Object::toString).collect(Collectors.toList());
    }

    List<String> strings(Option option) {
        return stringsOf(list(option).getOrElse(Collections.emptyList()));
    }

    Map<String, String> allLevels() {
        Map<String, String> all = above.get() == null ? new TreeMap<>() : above.get().allLevels();
        all.putAll(levels);
        return all;
    }
}
