package foreigncheck.gradle.compat;

import java.io.File;
import java.util.Optional;
import java.util.function.Supplier;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.slf4j.LoggerFactory;

/**
 * The build has no checksums for what only consumers get, nor for Node. The first is only read, and the second has a
 * checksum in the plugin. Gradle would warn of each such file that verification is off, and has no switch for that.
 */
public final class Verification {
    private static final String NOTICE = "Dependency verification has been disabled";
    private static final ThreadLocal<Boolean> IS_OURS = ThreadLocal.withInitial(() -> false);
    private static int users;
    private static Object listener;

    private Verification() {
    }

    private static boolean isOn(Project project) {
        return BuildState.once(project, "verification",
            () -> new File(project.getRootDir(), "gradle/verification-metadata.xml").isFile());
    }

    public static Configuration skippedIn(Project project, Configuration configuration) {
        if (isOn(project)) {
            configuration.getResolutionStrategy().disableDependencyVerification();
        }
        return configuration;
    }

    private static synchronized void filter(int change) {
        Object context = LoggerFactory.getILoggerFactory();
        users += change;
        if (users == 1 && change == 1) {
            Object original = Reflection.call(context, "getOutputEventListener");
            listener = original;
            Reflection.call(context, "setOutputEventListener", Reflection.proxy(original, (method, arguments) ->
                Optional.<Object>of(method).filter(name ->
                    name.equals("onOutput") && IS_OURS.get() && arguments[0].toString().contains(NOTICE))));
        } else if (users == 0) {
            Reflection.call(context, "setOutputEventListener", listener);
        }
    }

    /** Drops that warning while this thread resolves. The same warning of any other thread stays. */
    public static <T> T quietly(Project project, Supplier<T> resolve) {
        if (!isOn(project) || IS_OURS.get()) {
            return resolve.get();
        }
        filter(1);
        IS_OURS.set(true);
        try {
            return resolve.get();
        } finally {
            IS_OURS.remove();
            filter(-1);
        }
    }
}
