package foreigncheck.gradle;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradle.api.GradleException;

/** For methods of classes that the plugin cannot link against. */
final class Reflection {
    private Reflection() {
    }

    /** Null if there is no such method. Parameters beyond the arguments get null. */
    static Object callIfPresent(Object target, String name, Object... arguments) {
        Method method = target == null ? null : Stream.of(target.getClass().getMethods())
            .filter(candidate -> candidate.getName().equals(name) && candidate.getParameterCount() >= arguments.length)
            .min((a, b) -> a.getParameterCount() - b.getParameterCount()).orElse(null);
        if (method == null) {
            return null;
        }
        try {
            method.setAccessible(true);
            return method.invoke(target, Arrays.copyOf(arguments, method.getParameterCount()));
        } catch (ReflectiveOperationException error) {
            throw new GradleException("foreign-check cannot call " + name + " of " + target, error);
        }
    }

    static Object call(Object target, String name) {
        return Objects.requireNonNull(callIfPresent(target, name), () -> "foreign-check got nothing from " + name);
    }
}
