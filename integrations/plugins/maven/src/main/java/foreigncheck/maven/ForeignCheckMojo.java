package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Outcome;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** What the goals share. */
public abstract class ForeignCheckMojo extends ConfigKeys {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private RepositorySystem system;

    @Inject
    private LifecycleExecutor lifecycle;

    @Inject
    private BuildPluginManager plugins;

    /** Skips the goal. */
    @Parameter(property = "foreign-check.skip", defaultValue = "false")
    private boolean skip;

    /** Skips the goal in all modules but the one with this artifactId. */
    @Parameter(property = "foreign-check.only")
    private String only;

    /** Whether to run the consumer check. By default it does not run for a war or a Maven plugin. */
    @Parameter(property = "foreign-check.checkApiClasspath")
    private Boolean checkApiClasspath;

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Parameter(property = "foreign-check.node")
    private String node;

    /** Further flags for the goals report, check, update and accept. */
    @Parameter
    private String[] extraArguments;

    /** The command's name, with its operands. */
    abstract List<String> command();

    final List<String> withExtraArguments(String name) {
        List<String> words = new ArrayList<>(Collections.singletonList(name));
        words.addAll(extraArguments == null ? Collections.emptyList() : listOf(extraArguments));
        return words;
    }

    private File archive() {
        File packaged = project.getArtifact().getFile();
        return packaged != null && packaged.getName().matches(".*\\.(jar|war|aar)") ? packaged : null;
    }

    private BuildInfo buildInfo(Executions executions) {
        // The module's own folder for Kotlin is often known only to Kotlin's plugin.
        List<String> sourceRoots = new ArrayList<>(project.getExecutionProject().getCompileSourceRoots());
        Stream.of("kotlin", "groovy", "scala")
            .forEach(language -> sourceRoots.add(new File(project.getBasedir(), "src/main/" + language).getPath()));
        Object classes = archive() == null ? project.getBuild().getOutputDirectory() : archive();
        return new BuildInfo().put("tool", "maven").put("name", project.getArtifactId())
            .put("baseName", project.getArtifactId()).put("folder", project.getBasedir())
            .put("buildFolder", project.getBuild().getDirectory()).put("classes", Collections.singletonList(classes))
            .put("archive", archive()).put("sourceRoots", sourceRoots)
            .put("classpath", new CompileClasspath(project, session).entries())
            .put("reportPath", new File(Command.reportsOf(project), executions.reportName()))
            .put("baseNames", executions.hasSeveralChecks() ? null : Collections.singleton(project.getArtifactId()))
            .put("commands", executions.commands(session)).put("settings", settings());
    }

    /** A goal packages a copy of the module. The modules that depend on it look for its files in the original. */
    private void adoptPackagedFiles() {
        MavenProject copy = project.getExecutionProject();
        if (copy != project && archive() == null) {
            project.getArtifact().setFile(copy.getArtifact().getFile());
            project.setPomFile(copy.getFile());
            new ArrayList<>(copy.getAttachedArtifacts()).forEach(project::addAttachedArtifact);
        }
    }

    private void runCommand(Executions executions) throws MojoExecutionException, MojoFailureException {
        File work = new File(project.getBuild().getDirectory(), "foreign-check");
        BuildInfo info = buildInfo(executions);
        // The command sees for itself whether Spring Boot has put an executable jar in the place of the library.
        if (checkApiClasspath == null && project.getPackaging().matches("war|ear|maven-plugin|quarkus")) {
            info.put("uncheckedBecause", hasOwnApiClasspath() ? null : "application");
        } else if (!hasOwnApiClasspath() && !Boolean.FALSE.equals(checkApiClasspath)) {
            info.put("consumers", new Consumers(session, system, project, getLog()::warn).describe());
        }
        show(reportIn(runner().run(command(), info, project.getBasedir(), work)));
    }

    final Command runner() {
        return new Command(project, session, system, node, getLog()::info);
    }

    final String reportIn(Outcome outcome) throws MojoExecutionException, MojoFailureException {
        outcome.warnings.forEach(getLog()::warn);
        if (outcome.exitCode == 1) {
            throw new MojoFailureException("\n" + outcome.failure);
        }
        if (outcome.exitCode != 0) {
            throw new MojoExecutionException(outcome.failure);
        }
        return outcome.report;
    }

    /** One message keeps a report together in a parallel build. */
    void show(String report) {
        getLog().info(report);
    }

    private void runAgain(MojoExecution configured) throws MojoExecutionException, MojoFailureException {
        try {
            plugins.executeMojo(session, configured);
        } catch (PluginConfigurationException | PluginManagerException error) {
            throw new MojoExecutionException(error.getMessage(), error);
        }
    }

    final Executions executions() {
        return new Executions(project, execution);
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Executions executions = executions();
        boolean isPom = "pom".equals(project.getPackaging());
        adoptPackagedFiles();
        // Whatever an earlier build has left may be stale.
        if (this instanceof CheckMojo && executions.isFromCommandLine() && archive() == null && !isPom) {
            executions.packageModule(lifecycle, session);
            adoptPackagedFiles();
        }
        if (skip || isPom || only != null && !only.equals(project.getArtifactId())) {
            getLog().info(project.getArtifactId() + " is skipped: " + (isPom ? "its packaging is pom." : "as asked."));
            return;
        }
        List<MojoExecution> configured = executions.asConfigured();
        if (configured.isEmpty()) {
            runCommand(executions);
        }
        for (MojoExecution again : configured) {
            runAgain(again);
        }
    }
}
