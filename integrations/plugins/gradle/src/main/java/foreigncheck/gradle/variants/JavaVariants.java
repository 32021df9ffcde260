package foreigncheck.gradle.variants;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Publication;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.bundling.AbstractArchiveTask;
import org.gradle.api.tasks.compile.JavaCompile;

/** The variants of a project with Java's plugin. Kotlin/JVM, Groovy and Scala add their folders to its source sets. */
public final class JavaVariants {
    private static final List<String> OF_GRADLE = Arrays.asList("Gradle API", "Local Groovy", "Gradle Kotlin DSL");

    private JavaVariants() {
    }

    public static boolean isPlainJava(Project project) {
        return project.getPluginManager().hasPlugin("java") && !MultiplatformVariants.isAppliedTo(project);
    }

    public static List<File> usualSources(Project project) {
        return Stream.of("java", "kotlin", "groovy", "scala").map(language -> project.file("src/main/" + language))
            .collect(Collectors.toList());
    }

    static String dashed(String camelCase) {
        return camelCase.replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    private static File archiveOf(Task jar) {
        return ((AbstractArchiveTask) jar).getArchiveFile().get().getAsFile();
    }

    /** {@code folders} stand in for a jar that is not built. */
    static void takeJar(Variant variant, Task jar, FileCollection folders) {
        variant.archive = archiveOf(jar);
        variant.classes = jar.getEnabled() ? variant.project.files(variant.archive).builtBy(jar) : folders;
        AbstractArchiveTask named = (AbstractArchiveTask) jar;
        variant.baseName = (named.getArchiveBaseName().getOrElse("") + "-" + named.getArchiveAppendix().getOrElse(""))
            .replaceAll("^-|-$", "");
        variant.publication = Publication.of(variant.project, variant.archive);
    }

    private static void addSources(Variant variant, SourceSet set) {
        variant.addSources(set.getCompileClasspathConfigurationName(), set.getRuntimeClasspathConfigurationName());
    }

    private static Variant ofSourceSet(Project project, SourceSet set) {
        Variant variant = new Variant(project);
        variant.offer(set.getApiElementsConfigurationName());
        variant.runtimeElements = project.getConfigurations().findByName(set.getRuntimeElementsConfigurationName());
        addSources(variant, set);
        takeJar(variant, project.getTasks().getByName(set.getJarTaskName()),
            project.files(set.getOutput().getClassesDirs()).builtBy(set.getClassesTaskName()));
        variant.sourceRoots = new ArrayList<>(set.getAllSource().getSrcDirs());
        variant.sourceRoots.removeAll(set.getResources().getSrcDirs());
        JavaCompile javac = (JavaCompile) project.getTasks().getByName(set.getCompileJavaTaskName());
        variant.added.from(javac.getClasspath().minus(set.getOutput()));
        // Whoever uses a library that is built on Gradle's API runs within Gradle.
        variant.supplied.from(variant.compile().getIncoming()
            .artifactView(view -> view.componentFilter(id -> OF_GRADLE.contains(id.getDisplayName()))).getFiles());
        return variant;
    }

    /** The publication, the outgoing artifacts or Shadow may put another archive in the place of the plain jar. */
    private static void takePublished(Variant main, Task jar) {
        Project project = main.project;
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
        Task shadow = project.getTasks().findByName("shadowJar");
        if (shadow == null) {
            return;
        }
        if (archiveOf(shadow).equals(file) || file.equals(main.archive) && !jar.getEnabled()) {
            main.classes = project.files(archiveOf(shadow)).builtBy(jar, shadow);
        }
        if (artifact != null && archiveOf(shadow).equals(file) && isOfShadow(main.publication)) {
            main.elements = project.getConfigurations().getByName("shadow");
            main.runtimeElements = main.elements;
        }
    }

    /** Older versions of Shadow have no component, and add their jar and its dependencies to the publication. */
    private static boolean isOfShadow(Publication publication) {
        return Versions.componentOf(publication.maven).map("shadow"::equals).orElse(true);
    }

    private static SourceSetContainer sourceSets(Project project) {
        return project.getExtensions().getByType(SourceSetContainer.class);
    }

    /** As those of a multi-release jar are. An isolated project may not ask what a task depends on. */
    private static boolean isPackedInto(Task jar, SourceSet set) {
        if (Versions.isIsolated(jar.getProject())) {
            return set.getName().matches("java\\d+");
        }
        return jar.getTaskDependencies().getDependencies(jar).stream()
            .filter(task -> task.getProject().equals(jar.getProject())).map(Task::getName)
            .anyMatch(name -> name.equals(set.getClassesTaskName()) || name.equals(set.getCompileJavaTaskName()));
    }

    private static Variant publishedAs(Project project, Publication publication) {
        SourceSet set = sourceSets(project).getByName(SourceSet.MAIN_SOURCE_SET_NAME);
        Variant main = ofSourceSet(project, set);
        Task jar = project.getTasks().getByName(set.getJarTaskName());
        main.publication = publication == null ? main.publication : publication;
        takePublished(main, jar);
        MavenArtifact artifact = main.publication.mainArtifact();
        List<Task> jars = new ArrayList<>(Collections.singleton(jar));
        if (artifact != null && !artifact.getFile().equals(main.archive) && !Versions.isIsolated(project)) {
            jars.addAll(artifact.getBuildDependencies().getDependencies(null));
        }
        sourceSets(project).stream().filter(other -> !other.getName().equals(set.getName()))
            .filter(other -> jars.stream().skip(other.getName().equals("test") ? 1 : 0)
                .anyMatch(task -> isPackedInto(task, other))).forEach(other -> addSources(main, other));
        return main;
    }

    public static Variant main(Project project) {
        return BuildState.once(project, "main " + project.getPath(), () -> publishedAs(project, null));
    }

    /** Without an archive, it never takes the keys or the files that a config file has for the main jar. */
    private static Variant republished(Variant main, Publication publication) {
        Variant variant = publishedAs(main.project, publication);
        String name = publication.maven.getArtifactId();
        variant.baseName = name.equals(main.baseName) ? name + "-" + dashed(publication.maven.getName()) : name;
        variant.sourceRoots = publication.archives.containsValue(main.archive) ? main.sourceRoots : new ArrayList<>();
        variant.archive = null;
        variant.isRepublished = true;
        return variant;
    }

    public static List<Variant> of(Project project) {
        Variant main = main(project);
        List<Variant> variants = new ArrayList<>(Collections.singleton(main));
        for (SourceSet set : sourceSets(project)) {
            boolean isOffered = project.getConfigurations().getNames().contains(set.getApiElementsConfigurationName())
                && project.getTasks().getNames().contains(set.getJarTaskName());
            if (isOffered && !set.getName().equals(SourceSet.MAIN_SOURCE_SET_NAME)) {
                Variant variant = ofSourceSet(project, set);
                variant.baseName = main.baseName + "-" + dashed(set.getName());
                variant.prefix = set.getName();
                variant.base = main;
                variant.publication = main.publication;
                variants.add(variant);
            }
        }
        Publication.librariesOf(project).stream().filter(other -> other != main.publication)
            .forEach(other -> variants.add(republished(main, other)));
        return variants;
    }
}
