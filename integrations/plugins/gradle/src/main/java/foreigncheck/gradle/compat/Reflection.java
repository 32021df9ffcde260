package foreigncheck.gradle.compat;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gradle.api.GradleException;

/** For methods of classes that the plugin cannot link against. */
public final class Reflection {
    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<Map<String, Method>>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> methods = new HashMap<>();
            Stream.of(type.getMethods())
                .forEach(one -> methods.putIfAbsent(one.getName() + one.getParameterCount(), one));
            return methods;
        }
    };

    private Reflection() {
    }

    /** Whether it has such a method without parameters. */
    public static boolean has(Object target, String name) {
        return METHODS.get(target.getClass()).containsKey(name + 0);
    }

    private static GradleException failure(Object target, String name, Exception cause) {
        return new GradleException("foreign-check cannot use " + name + " of " + target.getClass().getName()
            + ". It may be too old for this version of Gradle or of that plugin.", cause);
    }

    private static Object invoke(Object target, Method method, Object[] arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException error) {
            throw error.getCause() instanceof RuntimeException ? (RuntimeException) error.getCause()
                : failure(target, method.getName(), error);
        }
    }

    public static Object call(Object target, String name, Object... arguments) {
        Method method = METHODS.get(target.getClass()).get(name + arguments.length);
        if (method == null) {
            throw failure(target, name, new NoSuchMethodException(name));
        }
        return invoke(target, method, arguments);
    }

    /** It has the interfaces of the target, and passes on each call for which {@code answer} gives nothing. */
    static Object proxy(Object target, BiFunction<String, Object[], Optional<Object>> answer) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
            interfaces.addAll(Arrays.asList(type.getInterfaces()));
        }
        return Proxy.newProxyInstance(target.getClass().getClassLoader(), interfaces.toArray(new Class<?>[0]),
            (self, method, arguments) ->
                answer.apply(method.getName(), arguments).orElseGet(() -> invoke(target, method, arguments)));
    }

    /** The values of the instance fields by their names, up to the superclass {@code end} or to one of the JDK. */
    static Map<String, Object> fieldsOf(Object target, Class<?> end) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Class<?> type = target.getClass(); type != end && type.getClassLoader() != null;
            type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                try {
                    if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())) {
                        field.setAccessible(true);
                        values.putIfAbsent(field.getName(), field.get(target));
                    }
                } catch (ReflectiveOperationException error) {
                    throw failure(target, field.getName(), error);
                }
            }
        }
        return values;
    }
}
