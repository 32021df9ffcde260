package foreigncheck.resolver;

import foreigncheck.launcher.BuildInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.aether.artifact.Artifact;

/** What a Maven build gets that depends on one library alone. */
public final class Resolution {
    /** The compile classpath without the library itself. Each artifact has its file. */
    public final List<Artifact> classpath = new ArrayList<>();
    /** What the dependencies on that classpath would bring along directly, if the library did not exclude it. */
    public final List<Artifact> withheld = new ArrayList<>();
    public final List<BuildInfo> unresolved = new ArrayList<>();
    /** The dependencies that have a jar and no pom. Maven only warns of those, but Gradle fails. */
    public final List<BuildInfo> withoutPom = new ArrayList<>();
    /** The {@code group:artifact} of all that is there at run time. */
    public final List<String> atRunTime = new ArrayList<>();
    /** What Maven only warns such a build of, as sentences. */
    public final List<String> warnings = new ArrayList<>();

    private static List<BuildInfo> entriesOf(List<Artifact> artifacts) {
        return artifacts.stream().map(Artifacts::entryOf).collect(Collectors.toList());
    }

    /** As an item of {@code consumers} in the description. */
    public BuildInfo describe() {
        return new BuildInfo().put("classpath", entriesOf(classpath)).put("withheld", entriesOf(withheld))
            .put("unresolved", unresolved).put("atRunTime", atRunTime);
    }
}
