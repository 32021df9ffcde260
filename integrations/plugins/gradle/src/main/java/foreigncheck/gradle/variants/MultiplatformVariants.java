package foreigncheck.gradle.variants;

import foreigncheck.gradle.compat.Reflection;
import foreigncheck.gradle.publishing.Publication;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.NamedDomainObjectCollection;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;

/** The targets of a Kotlin Multiplatform project that make class files. */
public final class MultiplatformVariants {
    private MultiplatformVariants() {
    }

    public static boolean isAppliedTo(Project project) {
        return project.getPluginManager().hasPlugin("org.jetbrains.kotlin.multiplatform");
    }

    /** Android's multiplatform plugin makes such a target. It has the platform jvm, and no jar or an empty one. */
    private static boolean isExternal(Object target) {
        for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().endsWith(".KotlinJvmTarget")) {
                return false;
            }
        }
        return true;
    }

    private static String configurationName(Object owner, String kind) {
        return (String) Reflection.call(owner, "get" + kind + "ConfigurationName");
    }

    private static Variant ofTarget(Project project, Object target) {
        String name = (String) Reflection.call(target, "getName");
        Object main = ((NamedDomainObjectCollection<?>) Reflection.call(target, "getCompilations")).getByName("main");
        FileCollection folders = project.files(Reflection.call(Reflection.call(main, "getOutput"), "getClassesDirs"));
        Variant variant = new Variant(project);
        variant.offer(configurationName(target, "ApiElements"));
        variant.addSources(configurationName(main, "CompileDependency"), configurationName(main, "RuntimeDependency"));
        variant.prefix = name + "Main";
        variant.sourceRoots = new ArrayList<>();
        for (Object sourceSet : (Iterable<?>) Reflection.call(main, "getAllKotlinSourceSets")) {
            Object roots = Reflection.call(Reflection.call(sourceSet, "getKotlin"), "getSrcDirs");
            ((Set<?>) roots).forEach(root -> variant.sourceRoots.add((File) root));
        }
        if (!isExternal(target)) {
            Task jar = project.getTasks().getByName((String) Reflection.call(target, "getArtifactsTaskName"));
            variant.runtimeElements =
                project.getConfigurations().findByName(configurationName(target, "RuntimeElements"));
            JavaVariants.takeJar(variant, jar, folders);
            return variant;
        }
        variant.baseName = project.getName() + "-" + name.toLowerCase(Locale.ROOT);
        variant.classes = project.files(folders).builtBy(Reflection.call(main, "getCompileKotlinTaskName"));
        variant.publication = Publication.none(project);
        if (AndroidVariants.isOffered(variant.elements)) {
            AndroidVariants.complete(variant);
        }
        // It is up to the target's plugin whether its outgoing configuration has the dependencies yet.
        variant.offer(configurationName(main, "Api"));
        return variant;
    }

    /** Those for Android come last. */
    public static List<Variant> of(Project project) {
        List<Object> targets = new ArrayList<>();
        ((Iterable<?>) Reflection.call(project.getExtensions().getByName("kotlin"), "getTargets"))
            .forEach(targets::add);
        List<Variant> variants = targets.stream()
            .filter(target -> "jvm".equals(Reflection.call(target, "getPlatformType").toString()))
            .sorted(Comparator.comparing(MultiplatformVariants::isExternal)).map(target -> ofTarget(project, target))
            .collect(Collectors.toList());
        variants.addAll(AndroidVariants.of(project, project.getName() + (variants.isEmpty() ? "" : "-android")));
        return variants;
    }
}
