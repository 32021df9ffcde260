package foreigncheck.gradle.compat;

import foreigncheck.launcher.UrlCredentials;
import org.gradle.api.resources.MissingResourceException;
import org.gradle.api.resources.ResourceException;

/** Gradle wraps the cause of a failure in several exceptions. */
public final class Failures {
    private Failures() {
    }

    /** Whether a repository could not be asked, so that what was wanted may well exist. */
    public static boolean isOutage(Throwable error) {
        boolean isOfTransport = error instanceof ResourceException && !(error instanceof MissingResourceException);
        return isOfTransport || String.valueOf(error.getMessage()).matches("(?s).*(offline mode|earlier error).*")
            || error.getCause() != null && isOutage(error.getCause());
    }

    /** The first line of the innermost message. */
    public static String causeOf(Throwable error) {
        return error.getCause() != null ? causeOf(error.getCause())
            : UrlCredentials.removedFrom(String.valueOf(error.getMessage()).split("\\R")[0]);
    }
}
