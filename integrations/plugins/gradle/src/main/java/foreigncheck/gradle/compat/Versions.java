package foreigncheck.gradle.compat;

import foreigncheck.launcher.Node;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.XmlProvider;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.component.SoftwareComponent;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.api.publish.maven.MavenPom;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.util.GradleVersion;

/** All that differs between Gradle 7.4 and 9, and what only its internals tell. */
public final class Versions {
    private static final Map<String, Boolean> SINCE = new ConcurrentHashMap<>();

    private Versions() {
    }

    public static boolean since(String version) {
        return SINCE.computeIfAbsent(version,
            key -> GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(key)) >= 0);
    }

    /** Only the lifecycle of 8.8 and later reaches isolated projects. */
    public static void applyToEveryProject(Gradle gradle, Class<?> plugin) {
        if (since("8.8")) {
            Lifecycle.applyToEveryProject(gradle, plugin);
        } else {
            gradle.beforeProject(project -> project.getPluginManager().apply(plugin));
        }
    }

    /** All that {@code withXml} has added. No public method gives it. */
    public static Object xmlActionOf(MavenPublication publication) {
        return Reflection.call(publication.getPom(), "getXmlAction");
    }

    public static MavenPom withoutXmlActions(MavenPom pom) {
        Action<XmlProvider> nothing = xml -> { };
        return (MavenPom) Reflection.proxy(pom,
            (method, arguments) -> Optional.<Object>of(nothing).filter(action -> method.equals("getXmlAction")));
    }

    /** Isolated projects may be at work in other threads. */
    @SuppressWarnings("unchecked")
    public static <T> T withLock(Project project, Supplier<T> compute) {
        Function<Object, T> locked = state -> compute.get();
        return !isIsolated(project) ? compute.get()
            : (T) Reflection.call(Reflection.call(project, "getOwner"), "fromMutableState", locked);
    }

    /** Older versions cannot say, so they are taken to. */
    public static boolean usesConfigurationCache(Project project) {
        return !since("8.5") || Features.of(project).hasCache;
    }

    /** A change to the file then has the build configured again. */
    public static void trackContent(Project project, File file) {
        project.getProviders().fileContents(project.getLayout().getProjectDirectory().file(file.getPath())).getAsText()
            .getOrNull();
    }

    /** Gradle says what a pom cannot express when that is first generated. It is for those who publish to hear. */
    public static void quietUnlessPublishing(Project project, MavenPublication publication) {
        List<String> asked = project.getGradle().getStartParameter().getTaskNames();
        if (asked.stream().noneMatch(name -> name.matches("(?i).*(publish|pom).*"))) {
            publication.suppressAllPomMetadataWarnings();
        }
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

    /** Asking for its group or name would touch the other project. */
    public static String pathOf(ProjectDependency dependency) {
        return since("8.11") ? dependency.getPath()
            : ((Project) Reflection.call(dependency, "getDependencyProject")).getPath();
    }

    public static boolean isIsolated(Project project) {
        return since("8.5") && Features.of(project).isIsolated;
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
            : Reflection.fieldsOf(strategy, null).get("usePublishedVersions"));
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
        private final boolean isIsolated;
        private final boolean hasCache;

        @Inject
        public Features(BuildFeatures features) {
            isIsolated = features.getIsolatedProjects().getActive().get();
            hasCache = features.getConfigurationCache().getActive().get();
        }

        static Features of(Project project) {
            return BuildState.of(project.getGradle())
                .kept("features", () -> project.getObjects().newInstance(Features.class));
        }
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
