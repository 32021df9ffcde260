package foreigncheck.gradle;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.publish.maven.MavenPublication;

/** The other projects of a build, as a published pom names them. */
final class Siblings {
    private final Map<String, Project> byCoordinates = new HashMap<>();

    /** Isolated projects must not look at each other, so for them there are none. */
    Siblings(Project project) {
        for (Project other : Versions.isIsolated(project) ? Collections.<Project>emptySet()
            : project.getRootProject().getAllprojects()) {
            if (other.getState().getExecuted()) {
                add(other);
            }
        }
    }

    private void add(Project other) {
        List<MavenPublication> publications = Publication.allOf(other);
        for (MavenPublication one : publications) {
            byCoordinates.put(one.getGroupId() + ":" + one.getArtifactId() + ":" + one.getVersion(), other);
        }
        if (publications.isEmpty()) {
            byCoordinates.putIfAbsent(other.getGroup() + ":" + other.getName() + ":" + other.getVersion(), other);
        }
    }

    /** Null for a module from outside. */
    Project find(String module, String version) {
        return byCoordinates.get(module + ":" + version);
    }
}
