package foreigncheck.gradle.variants;

import foreigncheck.gradle.compat.Reflection;
import foreigncheck.gradle.publishing.Publication;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.FileCollectionDependency;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.file.FileCollection;

/** The release variant of each flavour of an Android library, by what it offers to other projects. */
public final class AndroidVariants {
    private static final String CLASSES = "android-classes-jar";
    private static final String BUILD_TYPE = "com.android.build.api.attributes.BuildTypeAttr";

    private AndroidVariants() {
    }

    public static boolean isApplication(Project project) {
        return Stream.of("com.android.application", "com.android.dynamic-feature", "com.android.test")
            .anyMatch(project.getPluginManager()::hasPlugin);
    }

    private static boolean isRelease(Configuration elements) {
        AttributeContainer attributes = elements.getAttributes();
        return elements.isCanBeConsumed() && attributes.keySet().stream()
            .anyMatch(key -> key.getName().equals(BUILD_TYPE) && "release".equals("" + attributes.getAttribute(key)));
    }

    private static Stream<FileCollection> classesOf(Configuration elements) {
        return elements.getOutgoing().getVariants().stream()
            .filter(form -> form.getArtifacts().stream().anyMatch(one -> CLASSES.equals(one.getType())))
            .limit(1).map(form -> form.getArtifacts().getFiles());
    }

    static boolean isOffered(Configuration elements) {
        return classesOf(elements).count() > 0;
    }

    /** Version 9 of Android's plugin has it only in the first place, and versions before 7 only in the second. */
    private static Object bootClasspath(Project project) {
        Object components = project.getExtensions().findByName("androidComponents");
        boolean isNew = components != null && Reflection.has(components, "getSdkComponents")
            && Reflection.has(Reflection.call(components, "getSdkComponents"), "getBootClasspath");
        Object owner =
            isNew ? Reflection.call(components, "getSdkComponents") : project.getExtensions().getByName("android");
        return Reflection.call(owner, "getBootClasspath");
    }

    /** The plain files that the code runs with are packed into the aar, where consumers compile against them too. */
    static void complete(Variant variant) {
        variant.classes = variant.project.files(classesOf(variant.elements).toArray());
        variant.artifactType = CLASSES;
        variant.supplied.from(bootClasspath(variant.project));
        variant.runtime().getAllDependencies().withType(FileCollectionDependency.class)
            .forEach(local -> variant.supplied.from(local.getFiles()));
    }

    /** All consumers have Gradle, so the pom counts only if there is no module metadata. */
    private static Publication publicationOf(Project project) {
        return Publication.librariesOf(project).stream()
            .filter(one -> one.mainArtifact().getExtension().equals("aar") && !one.metadata().expectsModule())
            .findFirst().orElseGet(() -> Publication.none(project));
    }

    public static List<Variant> of(Project project, String baseName) {
        ConfigurationContainer configurations = project.getConfigurations();
        List<Variant> variants = new ArrayList<>();
        for (String name : isApplication(project) ? new TreeSet<String>() : new TreeSet<>(configurations.getNames())) {
            String stem = name.replaceFirst("ApiElements$", "");
            if (stem.equals(name) || stem.endsWith("TestFixtures") || !isRelease(configurations.getByName(name))) {
                continue;
            }
            Variant variant = new Variant(project);
            variant.offer(name);
            variant.addSources(stem + "CompileClasspath", stem + "RuntimeClasspath");
            variant.sourceRoots = JavaVariants.usualSources(project);
            variant.baseName = baseName + (variants.isEmpty() ? "" : "-" + JavaVariants.dashed(stem));
            variant.prefix = MultiplatformVariants.isAppliedTo(project) ? "androidMain" : "";
            variant.runtimeElements =
                Optional.ofNullable(configurations.findByName(stem + "RuntimeElements")).orElse(variant.runtime());
            variant.publication = variants.isEmpty() ? publicationOf(project) : Publication.none(project);
            complete(variant);
            variants.add(variant);
        }
        return variants;
    }
}
