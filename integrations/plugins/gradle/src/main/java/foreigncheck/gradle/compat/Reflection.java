package foreigncheck.gradle.compat;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.gradle.api.GradleException;

/** For methods of classes that the plugin cannot link against. */
public final class Reflection {
    private Reflection() {
    }

    public static boolean has(Object target, String name) {
        return Stream.of(target.getClass().getMethods()).anyMatch(method -> method.getName().equals(name));
    }

    private static GradleException failure(Object target, String name, Exception cause) {
        return new GradleException("foreign-check cannot use " + name + " of " + target.getClass().getName()
            + ". It may be too old for this version of Gradle or of that plugin.", cause);
    }

    public static Object call(Object target, String name, Object... arguments) {
        try {
            Method method = Stream.of(target.getClass().getMethods())
                .filter(one -> one.getName().equals(name) && one.getParameterCount() == arguments.length).findFirst()
                .orElseThrow(() -> new NoSuchMethodException(name));
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException error) {
            throw failure(target, name, error);
        }
    }

    /** A field that the target's class or a superclass declares. */
    static Object field(Object target, String name) {
        try {
            Class<?> type = target.getClass();
            while (type.getSuperclass() != null
                && Stream.of(type.getDeclaredFields()).noneMatch(field -> field.getName().equals(name))) {
                type = type.getSuperclass();
            }
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(target);
        } catch (ReflectiveOperationException error) {
            throw failure(target, name, error);
        }
    }
}
