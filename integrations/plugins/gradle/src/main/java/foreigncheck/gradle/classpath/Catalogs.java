package foreigncheck.gradle.classpath;

import java.util.HashMap;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.artifacts.VersionCatalogsExtension;

/** The version catalogs of a project. */
final class Catalogs {
    private Catalogs() {
    }

    /** What a build script writes for each {@code group:artifact}, such as {@code libs.slf4j.api}. */
    static Map<String, String> aliasesIn(Project project) {
        Map<String, String> aliases = new HashMap<>();
        VersionCatalogsExtension catalogs = project.getExtensions().findByType(VersionCatalogsExtension.class);
        if (catalogs != null) {
            catalogs.forEach(catalog -> catalog.getLibraryAliases().forEach(alias -> aliases.putIfAbsent(
                catalog.findLibrary(alias).get().get().getModule().toString(), catalog.getName() + "." + alias)));
        }
        return aliases;
    }
}
