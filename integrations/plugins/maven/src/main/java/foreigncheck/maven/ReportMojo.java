package foreigncheck.maven;

import foreigncheck.launcher.Outcome;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.SessionData;

/** Packages and judges each module. After the last, it prints one report, and writes a page and a patch. */
@Mojo(name = "report", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
@Execute(phase = LifecyclePhase.PACKAGE, lifecycle = "without-tests")
public final class ReportMojo extends ForeignCheckMojo {
    /** Modules may load the plugin each for itself, so they share only the JDK's types. */
    @SuppressWarnings("unchecked")
    private List<String> shared(String name) {
        SessionData data = session.getRepositorySession().getData();
        data.set("foreign-check." + name, null, new CopyOnWriteArrayList<String>());
        return (List<String>) data.get("foreign-check." + name);
    }

    @Override
    List<String> command() {
        return withExtraArguments("report");
    }

    @Override
    void show(String part) {
        shared("parts").add(part);
    }

    /** The goal runs itself again for each check that the module has. */
    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        boolean isOutermost = !shared("started").contains(project.getId());
        shared("started").add(project.getId());
        super.execute();
        long expected = session.getProjects().stream().filter(executions()::runsIn).count();
        List<String> finished = shared("finished");
        synchronized (finished) {
            if (isOutermost && finished.add(project.getId()) && finished.size() == expected) {
                Outcome outcome = runner().report(shared("parts"), "mvn " + executions().prefix() + "accept");
                getLog().info("\n" + reportIn(outcome));
            }
        }
    }
}
