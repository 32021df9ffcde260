package foreigncheck.gradle.options;

import foreigncheck.gradle.compat.Versions;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;

/** What is set on the tasks of one baseline, taken together. Lists add up. Otherwise the check's value comes first. */
public final class Options {
    private final Project project;
    private final List<Settings> members;
    private final Settings untouched;

    /** {@code untouched} are the settings of a task on which the build has set nothing. */
    public Options(Project project, List<Settings> members, Settings untouched) {
        this.project = project;
        this.members = members;
        this.untouched = untouched;
    }

    /** The values that differ from an untouched task's, or else that one. */
    private <T> List<T> values(Function<Settings, T> read) {
        T initial = read.apply(untouched);
        List<T> set =
            members.stream().map(read).filter(value -> !Objects.equals(value, initial)).collect(Collectors.toList());
        return set.isEmpty() ? Collections.singletonList(initial) : set;
    }

    private <T> T first(Function<Settings, T> read) {
        return values(read).get(0);
    }

    public boolean isOn(Option option) {
        return first(settings -> settings.flag(option).getOrElse(false));
    }

    private String text(Option option) {
        return first(settings -> settings.text(option).getOrNull());
    }

    /** What is set on several tasks alike counts once. */
    static List<String> joined(List<List<String>> lists) {
        List<String> all = new ArrayList<>();
        for (List<String> list : lists) {
            if (Collections.indexOfSubList(all, list) == -1) {
                all.addAll(list);
            }
        }
        return all;
    }

    /** A list that has a default is replaced, and not added to. */
    public List<String> list(Option option) {
        List<List<String>> lists = values(settings -> settings.strings(option));
        return option.isDefault(Collections.emptyList()) ? joined(lists) : lists.get(0);
    }

    /** Null unless the build has set them. */
    public FileCollection pathsIfSet(Option option) {
        List<Paths> all = members.stream().map(member -> member.paths(option)).collect(Collectors.toList());
        Paths first = all.stream().filter(Paths::isSetHere).findFirst().orElse(all.get(0));
        return first.isSet() ? first.files : null;
    }

    public Collection<File> sourceRoots() {
        return members.get(0).paths(Option.SOURCE_ROOTS).files.getFiles();
    }

    /** Null for the default. */
    public String node() {
        return Objects.toString(text(Option.NODE), Versions.gradleProperty(project, "foreignCheck.node"));
    }

    /** The config keys that name no file. One that is at its default is left out, and gives way to the config file. */
    public Map<String, Object> keys() {
        Map<Option, Object> values = new EnumMap<>(Option.class);
        for (Option option : Option.of(Option.Kind.LIST)) {
            values.put(option, list(option).stream().distinct().collect(Collectors.toList()));
        }
        Option.of(Option.Kind.SWITCH).forEach(option -> values.put(option, first(set -> set.flag(option).getOrNull())));
        Option.of(Option.Kind.TEXT).forEach(option -> values.put(option, text(option)));
        Optional.ofNullable(Versions.gradleProperty(project, "foreignCheck.write"))
            .ifPresent(write -> values.put(Option.WRITE, Boolean.parseBoolean(write)));

        Map<String, Object> keys = new TreeMap<>(Collections.singletonMap("levels", first(Settings::allLevels)));
        values.forEach((option, value) -> {
            if (option.isForCommand() && !option.isDefault(value)) {
                keys.put(option.key(), value);
            }
        });
        return keys;
    }

    /** The stored files that the build has named, by their config keys. */
    public Map<String, File> storedFiles() {
        Map<String, File> files = new TreeMap<>();
        for (Option option : Option.of(Option.Kind.FILE)) {
            files.put(option.key(), first(settings -> settings.file(option).getAsFile().getOrNull()));
        }
        files.values().removeIf(Objects::isNull);
        return files;
    }
}
