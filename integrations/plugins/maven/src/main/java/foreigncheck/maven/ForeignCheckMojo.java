package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Node;
import foreigncheck.launcher.Outcome;
import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;

/** What the goals share. A parameter that is not set gives way to foreign-check.json. */
public abstract class ForeignCheckMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private RepositorySystem system;

    /** Skips the goal. */
    @Parameter(property = "foreign-check.skip", defaultValue = "false")
    private boolean skip;

    /** False reports and fails, but touches no baseline. */
    @Parameter(property = "foreign-check.write", defaultValue = "true")
    private boolean write;

    /** Whether to check that users get what they need to compile. */
    @Parameter(property = "foreign-check.checkApiClasspath", defaultValue = "true")
    private boolean checkApiClasspath;

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Parameter(property = "foreign-check.node")
    private String node;

    /** The baseline. By default api/ARTIFACT.foreign. */
    @Parameter
    private File outputFile;

    /** A second baseline, of the known issues with the classpaths. */
    @Parameter
    private File missingClasspathEntriesOutputFile;

    /** Annotations that take a declaration out of the API. */
    @Parameter
    private String[] nonPublicMarkers;

    /** Packages that are not foreign. Replaces java, kotlin and org.jetbrains.annotations. */
    @Parameter
    private String[] ignoredPackages;

    /** Whether to record which own classes expose each foreign class. */
    @Parameter
    private Boolean collectUsages;

    /** What counts as API: precise or jetbrains. */
    @Parameter
    private String rules;

    /** Further flags for the goals check and update. */
    @Parameter
    private String[] extraArguments;

    /** The command's name, with its operands. */
    abstract List<String> command();

    final List<String> withExtraArguments(String name) {
        List<String> words = new ArrayList<>(Collections.singletonList(name));
        Collections.addAll(words, extraArguments == null ? new String[0] : extraArguments);
        return words;
    }

    private static List<String> listOf(String[] items) {
        return items == null ? null : Stream.of(items).filter(Objects::nonNull).collect(Collectors.toList());
    }

    private BuildInfo buildInfo(MavenProject built) throws RepositoryException {
        File packaged = built.getArtifact().getFile();
        boolean isArchive = packaged != null && packaged.getName().matches(".*\\.(jar|war|aar)");
        String run = "mvn -pl :" + project.getArtifactId() + " -am foreign-check:";
        // The module's own folder for Kotlin is often known only to Kotlin's plugin.
        List<String> sourceRoots = new ArrayList<>(built.getCompileSourceRoots());
        Stream.of("kotlin", "groovy", "scala")
            .forEach(language -> sourceRoots.add(new File(project.getBasedir(), "src/main/" + language).getPath()));
        Classpaths classpaths = new Classpaths(project, session, system);
        return new BuildInfo().put("tool", "maven").put("name", project.getArtifactId())
            .put("folder", project.getBasedir()).put("buildFolder", project.getBuild().getDirectory())
            .put("classes", Collections.singletonList(isArchive ? packaged : project.getBuild().getOutputDirectory()))
            .put("archive", isArchive ? packaged : null).put("sourceRoots", sourceRoots)
            .put("classpath", classpaths.whole()).put("apiClasspath", checkApiClasspath ? classpaths.ofUsers() : null)
            .put("commands", new BuildInfo().put("update", run + "update").put("deps", run + "deps")
                .put("accept", run + "accept").put("check", run.replace("foreign-check:", "verify"))
                .put("explain", run + "explain -Dclass="))
            .put("settings", new BuildInfo().put("outputFile", outputFile).put("write", write)
                .put("missingClasspathEntriesOutputFile", missingClasspathEntriesOutputFile)
                .put("nonPublicMarkers", listOf(nonPublicMarkers)).put("ignoredPackages", listOf(ignoredPackages))
                .put("collectUsages", collectUsages).put("rules", rules));
    }

    private File resolveNode() throws RepositoryException {
        ArtifactRequest request = new ArtifactRequest()
            .setArtifact(new DefaultArtifact("foreign-check:foreign-check-node:jar:" + Node.platform() + ":"
                + Tool.VERSION));
        project.getRemotePluginRepositories().forEach(request::addRepository);
        project.getRemoteProjectRepositories().forEach(request::addRepository);
        return system.resolveArtifact(session.getRepositorySession(), request).getArtifact().getFile();
    }

    /** A goal packages a copy of the module. The modules that depend on it look for its files in the original. */
    private void adoptPackagedFiles() {
        MavenProject copy = project.getExecutionProject();
        if (copy != project && project.getArtifact().getFile() == null) {
            project.getArtifact().setFile(copy.getArtifact().getFile());
            new ArrayList<>(copy.getAttachedArtifacts()).forEach(project::addAttachedArtifact);
        }
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        adoptPackagedFiles();
        if (skip || "pom".equals(project.getPackaging())) {
            getLog().info(project.getArtifactId() + " is skipped: " + (skip ? "as asked." : "its packaging is pom."));
            return;
        }
        File cache = new File(session.getRepositorySession().getLocalRepository().getBasedir(), ".cache/foreign-check");
        File work = new File(project.getBuild().getDirectory(), "foreign-check");
        Outcome outcome;
        try {
            Launcher launcher = new Launcher(Node.find(node, cache, this::resolveNode), cache);
            outcome = launcher.run(command(), buildInfo(project.getExecutionProject()), project.getBasedir(), work);
        } catch (IOException | RepositoryException error) {
            throw new MojoExecutionException(error.getMessage(), error);
        }
        outcome.warnings.forEach(getLog()::warn);
        if (outcome.exitCode == 1) {
            throw new MojoFailureException("\n" + outcome.failure);
        }
        if (outcome.exitCode != 0) {
            throw new MojoExecutionException(outcome.failure);
        }
        // One message keeps a report together in a parallel build.
        getLog().info(outcome.report);
    }
}
