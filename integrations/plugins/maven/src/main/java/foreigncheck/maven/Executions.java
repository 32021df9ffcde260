package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How a goal from the command line relates to the rest of the build. */
final class Executions {
    private final MavenProject project;
    private final MojoExecution current;

    Executions(MavenProject project, MojoExecution current) {
        this.project = project;
        this.current = current;
    }

    boolean isFromCommandLine() {
        return current.getSource() == MojoExecution.Source.CLI;
    }

    /** Those that run the check. Maven has merged the plugin's own configuration into each. */
    private List<PluginExecution> checks() {
        Plugin plugin = project.getPlugin(current.getGroupId() + ":" + current.getArtifactId());
        return plugin == null ? Collections.emptyList() : plugin.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains("check") && !"none".equals(execution.getPhase()))
            .collect(Collectors.toList());
    }

    /** The current goal with the configuration of each check, which Maven keeps from a goal on the command line. */
    List<MojoExecution> asConfigured() {
        if (!isFromCommandLine() || !current.getExecutionId().equals("default-cli")) {
            return Collections.emptyList();
        }
        return checks().stream().filter(check -> !check.getId().equals("default-cli")).map(check -> {
            MojoExecution again = new MojoExecution(current.getMojoDescriptor(), check.getId());
            Xpp3Dom merged = new Xpp3Dom(current.getConfiguration());
            if (check.getConfiguration() != null) {
                merged = Xpp3Dom.mergeXpp3Dom(new Xpp3Dom((Xpp3Dom) check.getConfiguration()), merged);
            }
            again.setConfiguration(merged);
            return again;
        }).collect(Collectors.toList());
    }

    /** Packages the module as the goal update does. */
    void packageModule(LifecycleExecutor lifecycle, MavenSession session) throws MojoExecutionException {
        MojoDescriptor update = current.getMojoDescriptor().getPluginDescriptor().getMojo("update");
        MojoExecution forking = new MojoExecution(update, current.getExecutionId(), MojoExecution.Source.CLI);
        try {
            lifecycle.calculateForkedExecutions(forking, session);
            lifecycle.executeForkedExecutions(forking, session);
        } catch (Exception error) {
            throw new MojoExecutionException("Cannot package the module: " + error.getMessage(), error);
        }
    }

    boolean hasSeveralChecks() {
        return checks().size() > 1;
    }

    /** Each check of a module has a report of its own. */
    String reportName() {
        return hasSeveralChecks() ? "check-" + current.getExecutionId().replaceAll("[^\\w.-]", "_") : "check";
    }

    /** What stands before the name of a goal. */
    String prefix() {
        return current.getGroupId() + ":" + current.getArtifactId() + ":" + current.getVersion() + ":";
    }

    /** Whether the current goal runs in that module too. */
    boolean runsIn(MavenProject module) {
        Plugin plugin = module.getPlugin(current.getGroupId() + ":" + current.getArtifactId());
        return isFromCommandLine() || plugin != null
            && plugin.getExecutions().stream().anyMatch(execution -> execution.getGoals().contains(current.getGoal()));
    }

    /** The prefix is known only if the root declares the plugin. The modules that are built along are left alone. */
    BuildInfo commands(MavenSession session) {
        boolean isAlone = session.getAllProjects().size() == 1;
        String mvn = isAlone ? "mvn " : "mvn -pl :" + project.getArtifactId() + " -am ";
        String only = isAlone ? "" : "\"-Dforeign-check.only=" + project.getArtifactId() + "\" ";
        String plugin = mvn + only + prefix();
        String id = hasSeveralChecks() ? "@" + current.getExecutionId() : "";
        return new BuildInfo().put("check", plugin + "check" + id).put("update", plugin + "update" + id)
            .put("accept", plugin + "accept" + id).put("deps", plugin + "deps" + id)
            .put("explain", plugin + "explain" + id + " -Dclass=");
    }
}
