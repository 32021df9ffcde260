package foreigncheck.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.NamedDomainObjectCollection;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/** Finds the variants of a project, from whichever plugin compiles it. */
final class Variants {
    private static final String ANDROID_CLASSES = "android-classes-jar";
    private static final String BUILD_TYPE = "com.android.build.api.attributes.BuildTypeAttr";

    private Variants() {
    }

    static List<File> usualSources(Project project) {
        return Stream.of("java", "kotlin", "groovy", "scala").map(language -> project.file("src/main/" + language))
            .collect(Collectors.toList());
    }

    private static String dashed(String camelCase) {
        return camelCase.replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    private static File archiveOf(Task task) {
        return (File) (Reflection.callIfPresent(task, "getArchiveFile") == null
            ? Reflection.call(task, "getArchivePath")
            : ((RegularFile) ((Provider<?>) Reflection.call(task, "getArchiveFile")).get()).getAsFile());
    }

    /** A part of an archive's name, which newer versions of Gradle have as a provider. */
    private static String namePart(Task jar, String part) {
        Object provider = Reflection.callIfPresent(jar, "getArchive" + part);
        Object value =
            provider == null ? Reflection.callIfPresent(jar, "get" + part) : ((Provider<?>) provider).getOrNull();
        return Objects.toString(value, "");
    }

    private static Variant ofJar(Project project, Task jar, FileCollection folders, String elements, String compile) {
        Variant variant = new Variant(project);
        variant.elements = project.getConfigurations().getByName(elements);
        variant.compile = project.getConfigurations().getByName(compile);
        variant.archive = archiveOf(jar);
        variant.classes = jar.getEnabled() ? project.files(variant.archive).builtBy(jar) : folders;
        variant.baseName = (namePart(jar, "BaseName") + "-" + namePart(jar, "Appendix")).replaceAll("^-|-$", "");
        variant.publication = Publication.of(project, variant.archive);
        return variant;
    }

    private static Variant ofSourceSet(Project project, SourceSet set) {
        FileCollection folders = project.files(set.getOutput().getClassesDirs()).builtBy(set.getClassesTaskName());
        Variant variant = ofJar(project, project.getTasks().getByName(set.getJarTaskName()), folders,
            set.getApiElementsConfigurationName(), set.getCompileClasspathConfigurationName());
        variant.sourceRoots = new ArrayList<>(set.getAllSource().getSrcDirs());
        variant.sourceRoots.removeAll(set.getResources().getSrcDirs());
        return variant;
    }

    /** The publication, the outgoing artifacts or Shadow may put another archive in the place of the plain jar. */
    private static void takePublished(Project project, Variant main, Task jar) {
        Task shadow = project.getTasks().findByName("shadowJar");
        MavenArtifact artifact = main.publication.mainArtifact();
        FileCollection outgoing = main.elements.getAllArtifacts().getFiles();
        File file = main.archive;
        if (artifact != null && !artifact.getFile().equals(file)) {
            file = artifact.getFile();
            main.classes = project.files(file).builtBy(artifact);
        } else if (artifact == null && outgoing.getFiles().size() == 1 && !outgoing.contains(file)) {
            file = outgoing.getSingleFile();
            main.classes = outgoing;
        }
        if (shadow != null && (archiveOf(shadow).equals(file) || file.equals(main.archive) && !jar.getEnabled())) {
            main.classes = project.files(archiveOf(shadow)).builtBy(jar, shadow);
        }
        main.elements = main.publication.elements(main.elements);
    }

    /** Kotlin/JVM, Groovy and Scala add their folders to the same source sets. */
    static List<Variant> ofJava(Project project) {
        SourceSetContainer sets = (SourceSetContainer) project.property("sourceSets");
        SourceSet mainSet = sets.getByName(SourceSet.MAIN_SOURCE_SET_NAME);
        Variant main = ofSourceSet(project, mainSet);
        takePublished(project, main, project.getTasks().getByName(mainSet.getJarTaskName()));
        List<Variant> variants = new ArrayList<>(Collections.singleton(main));
        for (SourceSet set : sets) {
            boolean isOffered = project.getConfigurations().getNames().contains(set.getApiElementsConfigurationName())
                && project.getTasks().getNames().contains(set.getJarTaskName());
            if (set != mainSet && isOffered) {
                Variant variant = ofSourceSet(project, set);
                variant.baseName = main.baseName + "-" + dashed(set.getName());
                variant.prefix = set.getName();
                variant.base = main;
                variant.publication = main.publication;
                variants.add(variant);
            }
        }
        return variants;
    }

    static List<Variant> ofMultiplatform(Project project) {
        List<Variant> variants = new ArrayList<>();
        for (Object target : (Iterable<?>) Reflection.call(project.getExtensions().getByName("kotlin"), "getTargets")) {
            if (!"jvm".equals(Reflection.call(target, "getPlatformType").toString())) {
                continue;
            }
            Object main =
                ((NamedDomainObjectCollection<?>) Reflection.call(target, "getCompilations")).getByName("main");
            Task jar = project.getTasks().getByName((String) Reflection.call(target, "getArtifactsTaskName"));
            Variant variant = ofJar(project, jar,
                (FileCollection) Reflection.call(Reflection.call(main, "getOutput"), "getClassesDirs"),
                (String) Reflection.call(target, "getApiElementsConfigurationName"),
                (String) Reflection.call(main, "getCompileDependencyConfigurationName"));
            variant.prefix = Reflection.call(target, "getName") + "Main";
            variant.sourceRoots = new ArrayList<>();
            for (Object sourceSet : (Iterable<?>) Reflection.call(main, "getAllKotlinSourceSets")) {
                Object folders = Reflection.call(Reflection.call(sourceSet, "getKotlin"), "getSrcDirs");
                ((Set<?>) folders).forEach(folder -> variant.sourceRoots.add((File) folder));
            }
            variants.add(variant);
        }
        return variants;
    }

    private static boolean isRelease(Configuration elements) {
        AttributeContainer attributes = elements.getAttributes();
        return elements.isCanBeConsumed() && attributes.keySet().stream()
            .anyMatch(key -> key.getName().equals(BUILD_TYPE) && "release".equals("" + attributes.getAttribute(key)));
    }

    /** The release variant of each flavour, by what it offers to other projects. */
    static List<Variant> ofAndroid(Project project) {
        ConfigurationContainer configurations = project.getConfigurations();
        List<Variant> variants = new ArrayList<>();
        for (String name : new TreeSet<>(configurations.getNames())) {
            String stem = name.replaceFirst("ApiElements$", "");
            if (stem.equals(name) || stem.endsWith("TestFixtures") || !isRelease(configurations.getByName(name))) {
                continue;
            }
            Variant variant = new Variant(project);
            variant.elements = configurations.getByName(name);
            variant.compile = configurations.getByName(stem + "CompileClasspath");
            variant.classes = project.files(variant.elements.getOutgoing().getVariants().stream()
                .filter(form -> form.getArtifacts().stream().anyMatch(one -> ANDROID_CLASSES.equals(one.getType())))
                .limit(1).map(form -> form.getArtifacts().getFiles()).toArray());
            variant.sourceRoots = usualSources(project);
            variant.baseName = project.getName() + (variants.isEmpty() ? "" : "-" + dashed(stem));
            variant.artifactType = ANDROID_CLASSES;
            Object platform =
                Reflection.callIfPresent(project.getExtensions().findByName("android"), "getBootClasspath");
            variant.platform = platform == null ? Collections.emptyList() : (Collection<?>) platform;
            variant.publication = Publication.of(project, null);
            variants.add(variant);
        }
        return variants;
    }
}
