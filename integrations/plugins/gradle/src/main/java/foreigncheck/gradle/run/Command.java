package foreigncheck.gradle.run;

import java.util.Locale;

/** The commands that tasks run. An earlier one that writes runs before a later one. */
public enum Command {
    UPDATE("updateForeignClassUsage"),
    ACCEPT("acceptForeignClassUsage"),
    CHECK("checkForeignClassUsage"),
    REPORT("foreignCheckReport"),
    DEPS("foreignClassDeps"),
    EXPLAIN("explainForeignClass");

    /** Its task for the main baseline. */
    public final String mainTask;

    Command(String mainTask) {
        this.mainTask = mainTask;
    }

    /** As the command line has it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean writes() {
        return this == UPDATE || this == ACCEPT;
    }
}
