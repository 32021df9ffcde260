package foreigncheck.gradle;

import foreigncheck.launcher.BuildInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.Project;

/**
 * The tasks of one baseline. What is set on one of them counts for all, so that what is checked is what is written.
 * Each has properties of its own, since Gradle configures them in no fixed order.
 */
final class Family {
    static final Family MAIN = new Family(Arrays.asList("checkForeignClassUsage", "updateForeignClassUsage",
        "acceptForeignClassUsage", "foreignClassDeps", "explainForeignClass"));
    private static final List<String> COMMANDS = Arrays.asList("check", "update", "accept", "deps", "explain");

    /** In the order of the commands. */
    final List<String> taskNames;

    Family(List<String> taskNames) {
        this.taskNames = taskNames;
    }

    /** {@code checkExperimental} and {@code experimental} both get {@code updateExperimental}. */
    static Family ofFurther(String check) {
        String stem = check.replaceFirst("^check(?=[A-Z])", "");
        String suffix = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
        return new Family(Arrays.asList(check, "update" + suffix, "accept" + suffix));
    }

    /** The tasks that may write what this one reads. */
    List<String> writersBefore(String taskName) {
        List<String> writers = taskNames.subList(1, Math.min(3, taskNames.size()));
        return writers.contains(taskName) ? writers.subList(0, writers.indexOf(taskName)) : writers;
    }

    BuildInfo commands(Project project) {
        String start = "gradle " + project.getPath() + (project.getPath().equals(":") ? "" : ":");
        List<String> names = new ArrayList<>(taskNames);
        if (names.size() == 1) {
            names.add(names.get(0) + " \"-PforeignCheck.write=true\"");
        }
        names.addAll(MAIN.taskNames.subList(Math.max(names.size(), 3), COMMANDS.size()));
        BuildInfo commands = new BuildInfo();
        for (String command : COMMANDS) {
            if (taskNames.size() > 1 || !command.equals("accept")) {
                commands.put(command, start + names.remove(0) + (command.equals("explain") ? " -PforeignClass=" : ""));
            }
        }
        boolean isAlone = project.getPath().equals(":") && project.getChildProjects().isEmpty();
        return commands.put("acceptAll", this == MAIN && !isAlone ? "gradle " + taskNames.get(2) : null);
    }

    List<Settings> settings(Project project) {
        return taskNames.stream().map(name -> ((ForeignCheckTask) project.getTasks().getByName(name)).settings)
            .collect(Collectors.toList());
    }
}
