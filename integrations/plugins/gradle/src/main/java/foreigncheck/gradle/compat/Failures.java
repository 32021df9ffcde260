package foreigncheck.gradle.compat;

import foreigncheck.launcher.UrlCredentials;

/** Gradle wraps the cause of a failure in several exceptions. */
public final class Failures {
    private Failures() {
    }

    /** The first line of the innermost message. */
    public static String causeOf(Throwable error) {
        return error.getCause() != null ? causeOf(error.getCause())
            : UrlCredentials.removedFrom(String.valueOf(error.getMessage()).split("\\R")[0]);
    }
}
