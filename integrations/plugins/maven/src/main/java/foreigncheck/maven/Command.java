package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Node;
import foreigncheck.launcher.Outcome;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.resolution.ArtifactRequest;

/** Runs the command, with a Node from the project's repositories if there is no other. */
final class Command {
    private final MavenProject project;
    private final MavenSession session;
    private final RepositorySystem system;
    private final String node;
    private final Consumer<String> steps;

    Command(MavenProject project, MavenSession session, RepositorySystem system, String node, Consumer<String> steps) {
        this.project = project;
        this.session = session;
        this.system = system;
        this.node = node;
        this.steps = steps;
    }

    static File cacheOf(MavenSession session) {
        return new File(session.getRepositorySession().getLocalRepository().getBasedir(), ".cache/foreign-check");
    }

    /** Where Maven's own report plugins write. */
    static File reportsOf(MavenProject project) {
        return new File(project.getBuild().getDirectory(), "reports/foreign-check");
    }

    private File resolveNode() throws RepositoryException {
        ArtifactRequest request = new ArtifactRequest().setArtifact(Artifacts.parse(Node.coordinates()));
        Stream.concat(project.getRemotePluginRepositories().stream(), project.getRemoteProjectRepositories().stream())
            .map(UrlLogin::movedOutOfUrl).forEach(request::addRepository);
        return system.resolveArtifact(session.getRepositorySession(), request).getArtifact().getFile();
    }

    private Launcher launcher() throws IOException {
        File root = new File(session.getExecutionRootDirectory());
        return new Launcher(node, root, cacheOf(session), this::resolveNode).showingSteps(steps);
    }

    Outcome run(List<String> arguments, BuildInfo info, File folder, File work) throws MojoExecutionException {
        try {
            return launcher().run(arguments, info, folder, work);
        } catch (IOException error) {
            throw new MojoExecutionException(error.getMessage(), error);
        }
    }

    Outcome report(List<String> parts, String accept) throws MojoExecutionException {
        MavenProject top = session.getAllProjects().stream().filter(MavenProject::isExecutionRoot).findFirst()
            .orElse(session.getTopLevelProject());
        try {
            return launcher().report("maven", parts, accept, new File(top.getBuild().getDirectory()));
        } catch (IOException error) {
            throw new MojoExecutionException(error.getMessage(), error);
        }
    }
}
