package foreigncheck.gradle.compat;

import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.initialization.dsl.ScriptHandler;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** What the projects of a build share while it is configured. An isolated project must not ask the root for it. */
public final class BuildState {
    /** Projects that load the plugin each for itself cannot share its classes. */
    private static final String KEY = "foreignCheckState" + System.identityHashCode(BuildState.class);

    /** The projects that have the plugin, by their paths. */
    public final Map<String, Project> projects = new ConcurrentHashMap<>();
    /** Null unless the settings script has applied the plugin. Its repositories may have Node. */
    public volatile ScriptHandler settingsScript;
    /** Whether the plugin is applied to the whole build. */
    public volatile boolean coversAllProjects;
    private final Map<String, Object> kept = new ConcurrentHashMap<>();

    /** A service is the one place that isolated projects may share. */
    public abstract static class Holder implements BuildService<BuildServiceParameters.None> {
        private final BuildState state = new BuildState();
    }

    public static BuildState of(Gradle gradle) {
        Holder holder = gradle.getSharedServices().registerIfAbsent(KEY, Holder.class, spec -> { }).get();
        return holder.state;
    }

    /** Works a value out once for the build. */
    @SuppressWarnings("unchecked")
    public <T> T kept(String key, Supplier<T> compute) {
        if (!kept.containsKey(key)) {
            kept.putIfAbsent(key, compute.get());
        }
        return (T) kept.get(key);
    }

    /** The same for what follows from {@code owner}. Until that is configured, the value can still change. */
    public static <T> T once(Project owner, String key, Supplier<T> compute) {
        return !owner.getState().getExecuted() ? compute.get()
            : of(owner.getGradle()).kept(key, () -> Versions.withLock(owner, compute));
    }

    /** Configures the other project, if that has not happened yet. Null for an isolated one that lacks the plugin. */
    public static Project sibling(Project project, String path) {
        if (Versions.isIsolated(project)) {
            return of(project.getGradle()).projects.get(path);
        }
        return project.project(path).getState().getExecuted() ? project.project(path)
            : project.evaluationDependsOn(path);
    }

    /** Those that are configured, and that the plugin may look at. */
    public static List<Project> visibleFrom(Project project) {
        Collection<Project> all = Versions.isIsolated(project) ? of(project.getGradle()).projects.values()
            : project.getRootProject().getAllprojects();
        return all.stream().filter(other -> other.getState().getExecuted()).collect(Collectors.toList());
    }

    /** A place for the plugin's own files, which {@code clean} leaves alone. The configuration cache tracks them. */
    public static File fileOf(Project project, String name) {
        File cache = Optional.ofNullable(project.getGradle().getStartParameter().getProjectCacheDir())
            .orElse(new File(project.getRootDir(), ".gradle"));
        return new File(cache, "foreign-check" + project.getPath().replace(':', '/') + "/" + name);
    }
}
