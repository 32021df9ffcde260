package foreigncheck.gradle;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.gradle.api.GradleException;

/** For methods of classes that the plugin cannot link against. */
final class Reflection {
    private Reflection() {
    }

    static boolean has(Object target, String name) {
        return Stream.of(target.getClass().getMethods()).anyMatch(method -> method.getName().equals(name));
    }

    static Object call(Object target, String name) {
        try {
            Method method = target.getClass().getMethod(name);
            method.setAccessible(true);
            return method.invoke(target);
        } catch (ReflectiveOperationException error) {
            throw new GradleException("foreign-check cannot call " + name + " of " + target.getClass().getName()
                + ". It may be too old for this version of Gradle or of that plugin.", error);
        }
    }
}
