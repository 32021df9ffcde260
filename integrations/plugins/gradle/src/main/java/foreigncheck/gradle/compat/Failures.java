package foreigncheck.gradle.compat;

/** Gradle wraps the cause of a failure in several exceptions. */
public final class Failures {
    private Failures() {
    }

    /** The first line of the innermost message. */
    public static String causeOf(Throwable error) {
        return error.getCause() == null ? ("" + error.getMessage()).split("\\R")[0] : causeOf(error.getCause());
    }
}
