package foreigncheck.gradle;

import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.FileCollection;

/** Something that users compile against: the main library, its test fixtures, a feature or an Android flavour. */
final class Variant {
    /** The configuration whose dependencies are published for compiling. Null if none are. */
    Configuration elements;
    Configuration compile;
    FileCollection classes;
    Collection<File> sourceRoots;
    /** Of the baseline. */
    String baseName;
    /** Null for Android. */
    File archive;
    /** What the names of its configurations start with, as in {@code testFixturesApi}. */
    String prefix = "";
    /** The form in which its dependencies are read. Null for jars and class folders. */
    String artifactType;
    /** What users have from their platform. */
    Collection<?> platform = Collections.emptyList();
    /** The variant that its users have too. */
    Variant base;
    Publication publication;

    private final Project project;
    private Dependencies classpath;
    private Dependencies ofUsers;

    Variant(Project project) {
        this.project = project;
    }

    Dependencies classpath() {
        if (classpath == null) {
            classpath = new Dependencies(project, this, compile, true);
        }
        return classpath;
    }

    Dependencies ofUsers() {
        if (ofUsers == null) {
            ofUsers = SeparateConsumer.resolve(project, this);
        }
        return ofUsers;
    }

    /** Those that give users a dependency, as far as the project has them. */
    BuildInfo configurations() {
        BuildInfo names = new BuildInfo();
        for (String kind : Arrays.asList("api", "compileOnlyApi")) {
            String name = prefix.isEmpty() ? kind : prefix + Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
            names.put(kind, project.getConfigurations().getNames().contains(name) ? name : null);
        }
        return names;
    }
}
