package foreigncheck.gradle.compat;

import groovy.lang.Closure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.codehaus.groovy.runtime.IOGroovyMethods;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.specs.Spec;

/** Looks at the actions and conditions of the build's author, without running them. */
public final class UserCode {
    private static final int MAX_DEPTH = 10;
    private static final List<String> OF_SCRIPT =
        Arrays.asList("project", "rootProject", "configurations", "sourceSets", "findProperty");

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<String> names = new ArrayList<>(OF_SCRIPT);

    private UserCode(Project project) {
        names.addAll(project.getExtensions().getExtraProperties().getProperties().keySet());
    }

    /** Whether it holds or names a part of the build's model, and so cannot run from the configuration cache. */
    public static boolean needsProject(Project project, Object action) {
        return new UserCode(project).reaches(action, false, MAX_DEPTH);
    }

    private static boolean isOfJdk(Object value) {
        return value.getClass().getClassLoader() == null;
    }

    private static boolean isOfGradle(Object value) {
        return value.getClass().getName().startsWith("org.gradle.");
    }

    /** The classes of the actions or conditions that Gradle has wrapped in this object, apart from its own. */
    public static Set<String> classesIn(Object wrapper) {
        boolean isWrapper = isOfGradle(wrapper) || isOfJdk(wrapper) || wrapper instanceof Collection
            || wrapper instanceof Object[];
        return !isWrapper ? Collections.singleton(wrapper.getClass().getName()) : heldBy(wrapper).stream()
            .filter(Objects::nonNull).flatMap(held -> classesIn(held).stream()).collect(Collectors.toSet());
    }

    /** A name stands in the class file after its length. Nested closures are classes of their own. */
    private boolean namesScript(Class<?> closure, String className) {
        try (InputStream stream = closure.getResourceAsStream("/" + className.replace('.', '/') + ".class")) {
            String text = stream == null ? "" : IOGroovyMethods.getText(stream, "ISO-8859-1");
            Matcher nested = Pattern.compile(Pattern.quote(className) + "\\$_closure\\d+(?![\\d$])").matcher(text);
            while (nested.find()) {
                if (seen.add(nested.group().intern()) && namesScript(closure, nested.group())) {
                    return true;
                }
            }
            return names.stream().anyMatch(name -> text.contains("\1\0" + (char) name.length() + name));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static List<Object> heldBy(Object value) {
        if (value instanceof Object[] || value instanceof Collection && isOfJdk(value)) {
            return new ArrayList<>(value instanceof Object[] ? Arrays.asList((Object[]) value) : (Collection<?>) value);
        }
        String name = value.getClass().getName();
        // Gradle evaluates what is lazy before it stores it. Its own classes matter only where they wrap an action.
        boolean isOpaque = value instanceof Provider || value instanceof FileCollection || name.contains("Lazy")
            || isOfJdk(value) || isOfGradle(value) && !(value instanceof Action || value instanceof Spec);
        return new ArrayList<>(isOpaque ? Collections.emptyList() : Reflection.fieldsOf(value, Closure.class).values());
    }

    /** A closure that another one holds is usually given to a builder, and then asks the script first. */
    private boolean reaches(Object value, boolean isInClosure, int depth) {
        if (value == null || depth == 0 || !seen.add(value)) {
            return false;
        }
        boolean isClosure = value instanceof Closure;
        return value instanceof Project || value instanceof Configuration || value instanceof Task
            || value instanceof MavenPublication
            || isClosure && (isInClosure || namesScript(value.getClass(), value.getClass().getName()))
            || heldBy(value).stream().anyMatch(held -> reaches(held, isInClosure || isClosure, depth - 1));
    }
}
