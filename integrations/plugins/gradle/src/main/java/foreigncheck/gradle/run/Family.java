package foreigncheck.gradle.run;

import foreigncheck.launcher.BuildInfo;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tasks of one baseline. What is set on one of them counts for all, so that what is checked is what is written.
 * Each has properties of its own, since Gradle configures them in no fixed order.
 */
public final class Family {
    public static final Family MAIN = new Family();

    public final Map<Command, String> tasks = new EnumMap<>(Command.class);

    private Family() {
        Stream.of(Command.values()).forEach(command -> tasks.put(command, command.mainTask));
    }

    /** For a task that the build has registered itself, and that has no others beside it. */
    Family(String check) {
        tasks.put(Command.CHECK, check);
    }

    /** {@code checkExperimental} and {@code experimental} both get {@code updateExperimental}. */
    public static Family ofFurther(String check) {
        String stem = check.replaceFirst("^check(?=[A-Z])", "");
        String suffix = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
        Family family = new Family(check);
        Stream.of(Command.values()).filter(Command::writes)
            .forEach(command -> family.tasks.put(command, command.word() + suffix));
        return family;
    }

    /** The tasks that may write what the task of this command reads. */
    public List<String> writersBefore(Command reader) {
        return tasks.keySet().stream().filter(command -> command.writes() && command.compareTo(reader) < 0)
            .map(tasks::get).collect(Collectors.toList());
    }

    /** The check comes first. */
    List<String> taskNames() {
        return Stream.concat(Stream.of(tasks.get(Command.CHECK)), tasks.values().stream()).distinct()
            .collect(Collectors.toList());
    }

    /** What a report tells its reader to run. */
    BuildInfo commands(String projectPath) {
        Map<Command, String> words = new EnumMap<>(tasks);
        words.putIfAbsent(Command.UPDATE, tasks.get(Command.CHECK) + " \"-PforeignCheck.write=true\"");
        words.putIfAbsent(Command.DEPS, Command.DEPS.mainTask);
        words.put(Command.EXPLAIN, Command.EXPLAIN.mainTask + " -PforeignClass=");
        String start = "gradle " + projectPath + (projectPath.equals(":") ? "" : ":");
        BuildInfo commands = new BuildInfo();
        words.forEach((command, text) -> commands.put(command.word(), start + text));
        return commands;
    }
}
