package foreigncheck.gradle.classpath;

import foreigncheck.gradle.compat.Reflection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;

/** The version catalogs of a project. Gradle has them from 7.0 on, so their types cannot be named. */
final class Catalogs {
    private Catalogs() {
    }

    private static void addAliases(Object catalog, Map<String, String> aliases) {
        for (Object alias : (List<?>) Reflection.call(catalog, "getLibraryAliases")) {
            Provider<?> library = (Provider<?>) ((Optional<?>) Reflection.call(catalog, "findLibrary", alias)).get();
            aliases.putIfAbsent(Reflection.call(library.get(), "getModule").toString(),
                Reflection.call(catalog, "getName") + "." + alias);
        }
    }

    /** What a build script writes for each {@code group:artifact}, such as {@code libs.slf4j.api}. */
    static Map<String, String> aliasesIn(Project project) {
        Map<String, String> aliases = new HashMap<>();
        Object catalogs = project.getExtensions().findByName("versionCatalogs");
        if (catalogs instanceof Iterable) {
            for (Object catalog : (Iterable<?>) catalogs) {
                if (Reflection.has(catalog, "getLibraryAliases")) {
                    addAliases(catalog, aliases);
                }
            }
        }
        return aliases;
    }
}
