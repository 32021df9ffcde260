package foreigncheck.gradle.classpath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.artifacts.VersionCatalogsExtension;

/** The version catalogs of a project. */
final class Catalogs {
    private Catalogs() {
    }

    /** What a build script can write for each {@code group:artifact}, such as {@code libs.slf4j.api}. */
    static Map<String, List<String>> aliasesIn(Project project) {
        Map<String, List<String>> aliases = new HashMap<>();
        VersionCatalogsExtension catalogs = project.getExtensions().findByType(VersionCatalogsExtension.class);
        if (catalogs != null) {
            catalogs.forEach(catalog -> catalog.getLibraryAliases().forEach(alias -> aliases
                .computeIfAbsent(catalog.findLibrary(alias).get().get().getModule().toString(), id -> new ArrayList<>())
                .add(catalog.getName() + "." + alias)));
        }
        return aliases;
    }
}
