package foreigncheck.gradle.run;

import foreigncheck.gradle.options.Settings;
import org.gradle.api.initialization.dsl.ScriptHandler;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** What the projects of a build share. An isolated project must not ask the root for it. */
public final class BuildState {
    /** Projects that load the plugin each for itself cannot share its classes. */
    private static final String KEY = "foreignCheckState" + System.identityHashCode(BuildState.class);

    /** Null unless the root has the plugin. */
    volatile Settings rootSettings;
    /** Null unless the settings script has applied the plugin. Its repositories may have Node. */
    public volatile ScriptHandler settingsScript;
    /** Whether the plugin is applied to the whole build, or to any project but the root. */
    public volatile boolean reachesSubprojects;

    /** A service is the one place that isolated projects may share. */
    public abstract static class Holder implements BuildService<BuildServiceParameters.None> {
        private final BuildState state = new BuildState();
    }

    public static BuildState of(Gradle gradle) {
        Holder holder = gradle.getSharedServices().registerIfAbsent(KEY, Holder.class, spec -> { }).get();
        return holder.state;
    }
}
