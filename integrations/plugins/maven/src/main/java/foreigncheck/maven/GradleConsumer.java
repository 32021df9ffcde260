package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import foreigncheck.launcher.UrlCredentials;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.MavenConsumer;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Gradle has resolved for one release, as a second kind of consumer. */
final class GradleConsumer {
    private static final Pattern ABSENT =
        Pattern.compile("Could not find (?:([^: ]+:[^: ]+:[^: ]+?)\\.$|any matches|any version)", Pattern.MULTILINE);

    private final MavenConsumer maven;
    /** The files that Maven has for the release and its dependencies, by their coordinates and names. */
    private final Map<String, Object> files = new HashMap<>();
    private final BuildInfo release;

    @SuppressWarnings("unchecked")
    GradleConsumer(MavenConsumer maven, BuildInfo release) {
        this.maven = maven;
        this.release = release;
        for (BuildInfo entry : (List<BuildInfo>) release.get("classpath")) {
            files.put(keyOf(entry.get("coordinates"), entry.get("path")), entry.get("path"));
        }
    }

    private static String keyOf(Object coordinates, Object path) {
        return coordinates + " " + new File(path.toString()).getName();
    }

    /** Maven also has the user's credentials, the local repository, and the repositories that poms name. */
    private boolean isKnownToMaven(String coordinates) {
        return files.keySet().stream().anyMatch(key -> key.startsWith(coordinates + " "))
            || maven.pomFileOf(Artifacts.parse(coordinates)) != null;
    }

    private BuildInfo faultOf(Map<?, ?> fault) {
        String dependency = fault.get("dependency").toString().replaceFirst(":$", "");
        String message = UrlCredentials.removedFrom(fault.get("message").toString());
        Matcher absent = ABSENT.matcher(message);
        boolean isOutage = Boolean.TRUE.equals(fault.get("isOutage"));
        if (isOutage || absent.find()) {
            boolean isOutOfReach = isOutage || absent.group(1) == null || isKnownToMaven(absent.group(1));
            return Unresolved.notFound(dependency, message).put("unreachable", isOutOfReach ? true : null);
        }
        return dependency.matches("[^:]+:[^:]+") ? Unresolved.withoutVersion(dependency)
            : Unresolved.refused(dependency, message);
    }

    /** The command reads a jar once if both tools have it in the same place. */
    private BuildInfo entryOf(Map<?, ?> entry) {
        Object path = files.getOrDefault(keyOf(entry.get("coordinates"), entry.get("path")), entry.get("path"));
        return new BuildInfo().put("path", path).put("coordinates", entry.get("coordinates"));
    }

    private static Stream<Map<?, ?>> objectsAt(Map<?, ?> answer, String key) {
        return ((List<?>) answer.get(key)).stream().map(item -> (Map<?, ?>) item);
    }

    /** As an item of {@code consumers} in the description. */
    BuildInfo describe(Map<?, ?> answer) {
        String own = Releases.archiveIn(release).getName();
        List<BuildInfo> classpath = objectsAt(answer, "classpath")
            .filter(entry -> entry.get("path").toString().matches(".*\\.[ja]ar"))
            .filter(entry -> !new File(entry.get("path").toString()).getName().equals(own)).map(this::entryOf)
            .collect(Collectors.toList());
        return new BuildInfo().put("tool", "Gradle").put("classpath", classpath)
            .put("atRunTime", answer.get("atRunTime"))
            .put("unresolved", objectsAt(answer, "unresolved").map(this::faultOf).collect(Collectors.toList()));
    }
}
