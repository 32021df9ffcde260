package foreigncheck.gradle.compat;

import foreigncheck.launcher.Node;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.component.SoftwareComponent;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.tasks.GenerateMavenPom;
import org.gradle.util.GradleVersion;

/** All that differs between Gradle 7.4 and 9, and what only its internals tell. */
public final class Versions {
    private Versions() {
    }

    public static boolean since(String version) {
        return GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(version)) >= 0;
    }

    /** Only the lifecycle of 8.8 and later reaches isolated projects. */
    public static void applyToEveryProject(Gradle gradle, Class<?> plugin) {
        if (since("8.8")) {
            Lifecycle.applyToEveryProject(gradle, plugin);
        } else {
            gradle.beforeProject(project -> project.getPluginManager().apply(plugin));
        }
    }

    private static String suffixOf(MavenPublication publication) {
        String name = publication.getName();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Publication";
    }

    /** The task that writes the pom that is published. */
    public static GenerateMavenPom publishingPomTask(Project project, MavenPublication publication) {
        return (GenerateMavenPom) project.getTasks().getByName("generatePomFileFor" + suffixOf(publication));
    }

    /**
     * From 8.1 on, Gradle's own task would keep the pom that it has written first, and publish that. Up to 8.3, only
     * that task knows how to map versions.
     */
    @SuppressWarnings("deprecation")
    public static GenerateMavenPom pomTask(Project project, MavenPublication publication) {
        if (!since("8.4")) {
            return publishingPomTask(project, publication);
        }
        GenerateMavenPom task =
            project.getTasks().maybeCreate("foreignCheckPomFor" + suffixOf(publication), GenerateMavenPom.class);
        task.setPom(publication.getPom());
        task.setDestination(new File(task.getTemporaryDir(), "pom.xml"));
        return task;
    }

    /** Gradle says what a pom cannot express when that is first generated. It is for those who publish to hear. */
    public static void quietUnlessPublishing(Project project, MavenPublication publication) {
        List<String> asked = project.getGradle().getStartParameter().getTaskNames();
        if (asked.stream().noneMatch(name -> name.matches("(?i).*(publish|pom).*"))) {
            publication.suppressAllPomMetadataWarnings();
        }
    }

    public static ModuleDependency dependencyOn(Project project, Project sibling) {
        Map<String, String> notation = Collections.singletonMap("path", sibling.getPath());
        return (ModuleDependency) project.getDependencies().project(notation);
    }

    /** A copy keeps the attributes and capabilities. */
    public static ExternalModuleDependency withVersion(ExternalModuleDependency dependency, String version) {
        ExternalModuleDependency copy = dependency.copy();
        copy.version(constraint -> constraint.require(version));
        return copy;
    }

    /** Whether it asks for the main jar, and not for a platform, test fixtures or the like. */
    public static boolean isPlain(ProjectDependency dependency) {
        return dependency.getTargetConfiguration() == null && dependency.getAttributes().isEmpty()
            && dependency.getRequestedCapabilities().isEmpty();
    }

    /** The build has no checksums for the versions that only consumers get. They are read, and never run. */
    public static void skipVerification(Project project, Configuration configuration) {
        if (new File(project.getRootDir(), "gradle/verification-metadata.xml").isFile()) {
            configuration.getResolutionStrategy().disableDependencyVerification();
        }
    }

    /** Asking for its group or name would touch the other project. */
    public static String pathOf(ProjectDependency dependency) {
        return since("8.11") ? dependency.getPath()
            : ((Project) Reflection.call(dependency, "getDependencyProject")).getPath();
    }

    public static boolean isIsolated(Project project) {
        return since("8.5") && Features.isIsolated(project);
    }

    public static void ignoreIncludedBuilds(Configuration configuration) {
        configuration.getResolutionStrategy().getUseGlobalDependencySubstitutionRules().set(false);
    }

    /** The name of what a publication is made {@code from}. No public method says so. */
    public static Optional<String> componentOf(MavenPublication publication) {
        Object held = Reflection.call(publication, "getComponent");
        Object component = held instanceof Provider ? ((Provider<?>) held).getOrNull() : held;
        return Optional.ofNullable((SoftwareComponent) component).map(SoftwareComponent::getName);
    }

    /** Whether {@code versionMapping} applies to a variant. No public method says so. */
    public static boolean mapsVersions(MavenPublication publication, Configuration elements) {
        Object mapping = Reflection.call(publication, "getVersionMappingStrategy");
        Object attributes = Reflection.call(elements.getAttributes(), "asImmutable");
        Object strategy = Reflection.call(mapping, "findStrategyForVariant", attributes);
        return (Boolean) (Reflection.has(strategy, "isEnabled") ? Reflection.call(strategy, "isEnabled")
            : Reflection.field(strategy, "usePublishedVersions"));
    }

    /** Null if it is not set. */
    public static String gradleProperty(Project project, String name) {
        return project.getProviders().gradleProperty(name).getOrNull();
    }

    /** The configuration cache lets only a value source start a process while the build is configured. */
    public static boolean hasNodeOnPath(Project project, File cache) {
        return since("7.5") ? NodeOnPath.isPresent(project, cache)
            : new Node(project.getRootDir(), cache).isLikelyOnPath();
    }

    /** Not loaded by older versions, which lack isolated actions. */
    private static final class Lifecycle {
        static void applyToEveryProject(Gradle gradle, Class<?> plugin) {
            gradle.getLifecycle().beforeProject(project -> project.getPluginManager().apply(plugin));
        }
    }

    /** Not loaded by older versions, which lack the service. */
    public abstract static class Features {
        static boolean isIsolated(Project project) {
            return project.getObjects().newInstance(Features.class).getFeatures().getIsolatedProjects().getActive()
                .get();
        }

        @Inject
        public abstract BuildFeatures getFeatures();
    }

    /** Gradle asks it again before it reuses a configuration. */
    public abstract static class NodeOnPath implements ValueSource<Boolean, NodeOnPath.Folders> {
        /** Paths, so that Gradle does not take the folders for inputs. */
        public interface Folders extends ValueSourceParameters {
            Property<String> getRoot();

            Property<String> getCache();
        }

        static boolean isPresent(Project project, File cache) {
            return project.getProviders().of(NodeOnPath.class, spec -> {
                spec.getParameters().getRoot().set(project.getRootDir().getPath());
                spec.getParameters().getCache().set(cache.getPath());
            }).get();
        }

        @Override
        public Boolean obtain() {
            Folders folders = getParameters();
            return new Node(new File(folders.getRoot().get()), new File(folders.getCache().get())).isLikelyOnPath();
        }
    }
}
