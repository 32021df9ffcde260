package foreigncheck.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;

/** What is set on the tasks of one baseline, taken together. Lists add up. Otherwise the check's value comes first. */
final class Options {
    /** These three are null unless the build has set them. */
    final FileCollection classes;
    final FileCollection classpath;
    final FileCollection apiClasspath;
    final Collection<File> sourceRoots;
    final boolean checksUsers;
    final List<String> extraArguments;
    /** Null for the default. */
    final String node;

    private final Project project;
    private final List<Settings> members;
    private final Settings untouched;

    Options(ProjectModel model, Family family) {
        project = model.project;
        members = family.settings(project);
        untouched = Settings.ofTask(project, model);
        classes = paths("inputs");
        classpath = paths("classpath");
        apiClasspath = paths("apiClasspath");
        sourceRoots = members.get(0).paths.get("sourceRoots").files.getFiles();
        checksUsers = isOn("checkApiClasspath") || apiClasspath != null && model.isApplication();
        extraArguments = joined("extraArguments");
        node = Objects.toString(text("node"), Versions.gradleProperty(project, "foreignCheck.node"));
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

    private boolean isOn(String key) {
        return first(settings -> settings.switches.get(key).getOrElse(false));
    }

    private String text(String key) {
        return first(settings -> settings.texts.get(key).getOrNull());
    }

    /** What is set on several tasks alike counts once. */
    private List<String> joined(String key) {
        List<String> all = new ArrayList<>();
        for (List<String> list : values(settings -> settings.list(key))) {
            if (Collections.indexOfSubList(all, list) == -1) {
                all.addAll(list);
            }
        }
        return all;
    }

    private FileCollection paths(String key) {
        List<Paths> all = members.stream().map(member -> member.paths.get(key)).collect(Collectors.toList());
        Paths first = all.stream().filter(Paths::isSetHere).findFirst().orElse(all.get(0));
        return first.isSet() ? first.files : null;
    }

    private boolean writes() {
        String property = Versions.gradleProperty(project, "foreignCheck.write");
        return property == null ? isOn("write") : Boolean.parseBoolean(property);
    }

    /** The config keys that name no file. One that is at its default is left out, and gives way to the config file. */
    Map<String, Object> keys() {
        Map<String, Object> keys = new TreeMap<>();
        Settings.LISTS.forEach(key -> keys.put(key, joined(key).stream().distinct().collect(Collectors.toList())));
        Settings.SWITCHES.forEach(key -> keys.put(key, isOn(key)));
        keys.put("rules", text("rules"));
        keys.put("levels", first(Settings::allLevels));
        keys.values().removeAll(Arrays.asList(null, false, Collections.emptyList(), Collections.emptyMap()));

        List<String> ignored = first(settings -> settings.list("ignoredPackages"));
        if (!new HashSet<>(ignored).equals(new HashSet<>(Settings.IGNORED))) {
            keys.put("ignoredPackages", ignored);
        }
        if (!writes()) {
            keys.put("write", false);
        }
        return keys;
    }

    /** The stored files that the build has named, by their config keys. */
    Map<String, File> files() {
        Map<String, File> files = new TreeMap<>();
        for (String key : Settings.FILES) {
            files.put(key, first(settings -> settings.files.get(key).getAsFile().getOrNull()));
        }
        files.values().removeIf(Objects::isNull);
        return files;
    }
}
