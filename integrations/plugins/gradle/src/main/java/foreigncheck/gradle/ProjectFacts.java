package foreigncheck.gradle;

import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Provider;

/**
 * What Gradle knows of a project, for all its tasks. The fields are of types that the configuration cache can store,
 * and only their callbacks see the project.
 */
final class ProjectFacts {
    private static final String KEY = "foreignCheckFacts";
    private static final String USERS = "foreignCheckApiClasspath";

    final String name;
    final File folder;
    final File cache;
    final Provider<File> buildFolder;
    final ConfigurableFileCollection classes;
    final ConfigurableFileCollection classpath;
    final ConfigurableFileCollection apiClasspath;
    final ConfigurableFileCollection sourceRoots;
    /** Each place at which a config file would count. */
    final ConfigurableFileCollection configFiles;
    /** These are null without a compilation. */
    Provider<File> archive;
    ArtifactCollection artifacts;
    private Provider<Map<String, Map<String, String>>> components;

    private ProjectFacts(Project project) {
        name = project.getName();
        folder = project.getProjectDir();
        cache = new File(project.getGradle().getGradleUserHomeDir(), "caches/foreign-check");
        buildFolder = project.getLayout().getBuildDirectory().getAsFile();
        classes = project.files();
        classpath = project.files();
        apiClasspath = project.files();
        // An Android application has no users to compile against it.
        sourceRoots = project.files((Callable<Object>) () -> project.getPlugins().hasPlugin("com.android.application")
            ? new File[0] : new String[] {"src/main/java", "src/main/kotlin", "src/main/groovy", "src/main/scala"});
        configFiles = project.files();
        for (File above = folder; above != null; above = above.getParentFile()) {
            configFiles.from(new File(above, "foreign-check.json"));
        }
    }

    static ProjectFacts of(Project project) {
        if (project.getExtensions().getExtraProperties().has(KEY)) {
            return (ProjectFacts) project.getExtensions().getExtraProperties().get(KEY);
        }
        ProjectFacts facts = new ProjectFacts(project);
        project.getExtensions().getExtraProperties().set(KEY, facts);
        String multiplatform = "org.jetbrains.kotlin.multiplatform";
        project.getPluginManager().withPlugin("java", plugin -> {
            if (!project.getPluginManager().hasPlugin(multiplatform)) {
                facts.use(project, Compilation.ofJava(project));
            }
        });
        project.getPluginManager().withPlugin(multiplatform,
            plugin -> Compilation.onJvmTarget(project, compilation -> facts.use(project, compilation)));
        return facts;
    }

    private void use(Project project, Compilation main) {
        ConfigurationContainer configurations = project.getConfigurations();
        Supplier<Configuration> compile = () -> configurations.getByName(main.classpathName);
        classes.setFrom((Callable<Object>) main.classes::get);
        // The inputs in a config file are jars, and must not be stale.
        classes.setBuiltBy(Collections.singleton((Callable<Object>) () ->
            configFiles.getFiles().stream().anyMatch(File::isFile) ? main.jarTaskName : Collections.emptyList()));
        sourceRoots.setFrom((Callable<Object>) main.sourceRoots::get);
        classpath.setFrom((Callable<Object>) compile::get);
        apiClasspath.setFrom((Callable<Object>) () -> ofUsers(configurations, main));
        if (!project.getState().getExecuted()) {
            project.afterEvaluate(evaluated -> ofUsers(configurations, main));
        }
        archive = project.provider(() -> project.getTasks().getByName(main.jarTaskName).getOutputs().getFiles()
            .getFiles().stream().findFirst().orElse(null));
        components = project.provider(() -> components(project, compile.get()));
        configurations.all(configuration -> {
            if (configuration.getName().equals(main.classpathName)) {
                artifacts = configuration.getIncoming().getArtifacts();
            }
        });
    }

    /** Made late and in one step, as the attributes are not final sooner, and Gradle may lock them any time after. */
    @SuppressWarnings("unchecked")
    private static Configuration ofUsers(ConfigurationContainer configurations, Compilation main) {
        Configuration users = configurations.findByName(USERS);
        if (users == null) {
            Configuration compile = configurations.getByName(main.classpathName);
            users = configurations.create(USERS).extendsFrom(configurations.getByName(main.apiElementsName));
            users.setCanBeConsumed(false);
            users.setDescription("What users of this project get at compile time.");
            AttributeContainer attributes = compile.getAttributes();
            for (Attribute<?> key : attributes.keySet()) {
                users.getAttributes().attribute((Attribute<Object>) key, attributes.getAttribute(key));
            }
            Versions.resolveLike(users, compile);
        }
        return users;
    }

    /** For each component by its display name, the keys of its classpath entries. */
    private static Map<String, Map<String, String>> components(Project project, Configuration compile) {
        Map<String, String> declared = new HashMap<>();
        for (Configuration configuration : compile.getHierarchy()) {
            for (Dependency dependency : configuration.getDependencies()) {
                declared.put(dependency.getGroup() + ":" + dependency.getName(), configuration.getName());
            }
        }
        Map<String, Map<String, String>> all = new HashMap<>();
        for (ResolvedComponentResult component : compile.getIncoming().getResolutionResult().getAllComponents()) {
            ModuleVersionIdentifier module = component.getModuleVersion();
            Map<String, String> keys = new HashMap<>();
            all.put(component.getId().getDisplayName(), keys);
            if (module == null) {
                continue;
            }
            String key = module.getGroup() + ":" + module.getName();
            keys.put("coordinates", key + ":" + module.getVersion());
            // A multiplatform library is declared without the suffix of its JVM variant.
            keys.put("declaredAs", declared.getOrDefault(key, declared.get(key.replaceAll("-jvm$", ""))));
            if (component.getId() instanceof ProjectComponentIdentifier) {
                Project other = project.findProject(((ProjectComponentIdentifier) component.getId()).getProjectPath());
                // A project of an included build may have the same path.
                if (other != null && other.getName().equals(module.getName())) {
                    keys.put("coordinates", "project(" + other.getPath() + ")");
                    keys.put("sibling", other.getProjectDir().getPath());
                }
            }
        }
        addBringers(compile.getIncoming().getResolutionResult().getRoot(), all);
        return all;
    }

    private static Stream<ResolvedComponentResult> below(ResolvedComponentResult component) {
        return component.getDependencies().stream()
            .filter(edge -> edge instanceof ResolvedDependencyResult && !Versions.isConstraint(edge))
            .map(edge -> ((ResolvedDependencyResult) edge).getSelected());
    }

    /** Notes for each component that is not declared which declared one it comes with. */
    private static void addBringers(ResolvedComponentResult root, Map<String, Map<String, String>> all) {
        Set<ResolvedComponentResult> seen = below(root).collect(Collectors.toSet());
        below(root).forEach(direct -> {
            String bringer = all.get(direct.getId().getDisplayName()).get("coordinates");
            Deque<ResolvedComponentResult> pending = new ArrayDeque<>(Collections.singleton(direct));
            while (!pending.isEmpty()) {
                below(pending.pop()).filter(seen::add).forEach(component -> {
                    all.get(component.getId().getDisplayName()).put("comesWith", bringer);
                    pending.add(component);
                });
            }
        });
    }

    List<BuildInfo> describe(Set<File> files) {
        Map<File, BuildInfo> entries = new LinkedHashMap<>();
        files.forEach(file -> entries.put(file, new BuildInfo().put("path", file)));
        if (artifacts != null && files.containsAll(classpath.getFiles())) {
            Map<String, Map<String, String>> known = components.get();
            for (ResolvedArtifactResult artifact : artifacts) {
                known.getOrDefault(artifact.getId().getComponentIdentifier().getDisplayName(), Collections.emptyMap())
                    .forEach(entries.getOrDefault(artifact.getFile(), new BuildInfo())::put);
            }
        }
        return new ArrayList<>(entries.values());
    }
}
