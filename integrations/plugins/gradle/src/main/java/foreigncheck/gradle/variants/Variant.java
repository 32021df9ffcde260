package foreigncheck.gradle;

import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;

/** Something that users compile against: the main library, its test fixtures, a feature or an Android flavour. */
final class Variant {
    /** The configuration whose dependencies are published for compiling. */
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
    /** What users have although no metadata names it: their platform, and jars that are packed into the archive. */
    final ConfigurableFileCollection supplied;
    /** What the compiler gets beside the configuration. */
    final ConfigurableFileCollection added;
    /** The variant that its users have too. */
    Variant base;
    Publication publication;
    final Project project;

    private Dependencies classpath;
    private Users users;

    Variant(Project project) {
        this.project = project;
        supplied = project.files();
        added = project.files();
    }

    Dependencies classpath() {
        if (classpath == null) {
            classpath = Dependencies.compiledAgainst(this);
        }
        return classpath;
    }

    Users users() {
        if (users == null) {
            users = new Users(this);
        }
        return users;
    }

    /** Null if there is none. If one is published that cannot be known, {@code doubts} get the reason. */
    Pom pom(Set<String> doubts) {
        boolean hasSiblings = !elements.getAllDependencies().withType(ProjectDependency.class).isEmpty();
        if (publication.exists && base == null && hasSiblings && Versions.isIsolated(project)) {
            doubts.add("An isolated project cannot see what its siblings publish");
            return null;
        }
        return publication.pom(doubts);
    }

    /** A feature that shares the main source set has its dependencies on the main compile classpath. */
    boolean isOfFeature(String configuration) {
        String feature = configuration.replaceFirst("(Api|Implementation)$", "");
        return !feature.equals(prefix) && artifactType == null
            && project.getConfigurations().getNames().contains(feature + "ApiElements");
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
