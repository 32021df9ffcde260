package foreigncheck.gradle.classpath;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Scope;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.Project;

/** What the build knows of an entry of a classpath. What it does not know is null. */
public final class Origin {
    String coordinates;
    /** The folder of a project of the same build. */
    File sibling;
    String declaredAs;
    Scope scope;
    /** The coordinates of the declared dependency that brings it. */
    String comesWith;
    Scope broughtAs;
    /** The coordinates of a multiplatform library's root, if this is its JVM artifact. */
    String root;
    /** In version catalogs, which may have a module in several versions. */
    List<String> aliases;
    /** Whether the dependency that brings it asks for another version. */
    boolean isRaised;
    /** The platform that gives it its version, if consumers do not get that to compile. */
    Origin platform;
    /** The name of its main jar, without the extension. */
    private String stem;

    public static Origin ofProject(Project project) {
        return ofProject(project.getPath(), project.getProjectDir());
    }

    public static Origin ofProject(String path, File folder) {
        Origin origin = new Origin();
        origin.coordinates = "project(" + path + ")";
        origin.sibling = folder;
        return origin;
    }

    public static Origin ofModule(String group, String name, String version) {
        Origin origin = new Origin();
        origin.coordinates = group + ":" + name + ":" + version;
        return origin.named(name, version);
    }

    Origin named(String name, String version) {
        stem = version.equals(Project.DEFAULT_VERSION) ? name : name + "-" + version;
        return this;
    }

    /** The coordinates without a version. */
    public String module() {
        return coordinates == null || sibling != null ? coordinates : coordinates.replaceFirst(":[^:]*$", "");
    }

    /** Null if the file is not named after the component, as a folder of classes is not. */
    String classifierOf(File file) {
        String name = file.getName().replaceFirst("\\.[ja]ar$", "-");
        return name.startsWith(stem + "-") ? name.substring(stem.length()).replaceAll("^-|-$", "") : null;
    }

    private BuildInfo asPlatform() {
        return new BuildInfo().put("coordinates", coordinates).put("declaredAs", declaredAs).put("aliases", aliases);
    }

    /** For the command. */
    public Map<String, Object> entryOf(File file) {
        Map<String, Object> entry = new TreeMap<>();
        entry.put("path", file);
        entry.put("coordinates", coordinates);
        entry.put("classifier", stem == null ? null : classifierOf(file));
        entry.put("sibling", sibling);
        entry.put("declaredAs", declaredAs);
        entry.put("scope", scope);
        entry.put("comesWith", comesWith);
        entry.put("broughtAs", broughtAs);
        entry.put("declaration", new BuildInfo().put("coordinates", root).put("aliases", aliases)
            .put("isRaised", isRaised ? true : null).put("platform", platform == null ? null : platform.asPlatform()));
        return entry;
    }
}
