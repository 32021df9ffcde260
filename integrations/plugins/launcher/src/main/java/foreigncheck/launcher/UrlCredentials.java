package foreigncheck.launcher;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code name:password@} in a URL. A name alone may be a token, so it counts too. */
public final class UrlCredentials {
    /** The second form is a password with a slash or a space that was not encoded. After a host, a port would stand. */
    private static final Pattern IN_URL =
        Pattern.compile("(?<=://)([^/\\s<>\"]*|[^/\\s<>\":\\[]*:(?!\\d+\\b)[^@\\n<>\"]*)@");

    private UrlCredentials() {
    }

    /** As they are written, without the at sign. */
    public static Optional<String> of(String url) {
        Matcher found = IN_URL.matcher(url);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    /** Every message of a resolver goes through this before it is shown or stored. */
    public static String removedFrom(String text) {
        return IN_URL.matcher(text).replaceAll("");
    }
}
