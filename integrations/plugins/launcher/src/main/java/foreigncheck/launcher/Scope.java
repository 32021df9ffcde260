package foreigncheck.launcher;

import java.util.Locale;

/** What the declaration of a dependency means, whatever the build tool calls it. */
public enum Scope {
    /** Consumers are to compile against it. */
    API,
    /** The code always needs it, but consumers are not to compile against it. */
    RUNTIME,
    /** Consumers choose whether to add it. */
    OPTIONAL;

    /** For a dependency in a pom. */
    public static Scope ofMaven(String scope, boolean isOptional) {
        if (isOptional || scope.equals("provided") || scope.equals("system")) {
            return OPTIONAL;
        }
        return scope.equals("compile") ? API : RUNTIME;
    }

    /** As the description has it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
