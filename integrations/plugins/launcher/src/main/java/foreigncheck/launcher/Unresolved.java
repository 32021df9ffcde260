package foreigncheck.launcher;

/** The items of {@code unresolved} in a description: what a consumer's build would fail on. */
public final class Unresolved {
    private Unresolved() {
    }

    private static BuildInfo of(String dependency, String cause, String message) {
        return new BuildInfo().put("dependency", dependency).put("cause", cause).put("message", message);
    }

    /** A module of the same build. {@code why} says what keeps it from being published. */
    public static BuildInfo unpublished(String coordinates, String why) {
        return of(coordinates, "unpublished", why);
    }

    public static BuildInfo withoutVersion(String module) {
        return of(module, "no-version", null);
    }

    public static BuildInfo invalidPom(String coordinates, String message) {
        return of(coordinates, "invalid-pom", message);
    }

    /** No repository has it that Maven may ask, and a pom names one that Maven blocks. */
    public static BuildInfo blocked(String coordinates, String message) {
        return of(coordinates, "blocked", message);
    }

    /** The build tool has found it, and cannot use its metadata. */
    public static BuildInfo refused(String coordinates, String message) {
        return of(coordinates, "refused", message);
    }

    /** A BOM names it as a module of its own release, and no repository has it. */
    public static BuildInfo onlyListed(String coordinates, String why) {
        return of(coordinates, "only-listed", why);
    }

    public static BuildInfo notFound(String coordinates, String message) {
        return of(coordinates, "not-found", message);
    }
}
