package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Launcher;
import foreigncheck.launcher.Node;
import foreigncheck.launcher.Outcome;
import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;

/** Runs the command, with a Node from the project's repositories if there is no other. */
final class Command {
    private final MavenProject project;
    private final MavenSession session;
    private final RepositorySystem system;
    private final String node;

    Command(MavenProject project, MavenSession session, RepositorySystem system, String node) {
        this.project = project;
        this.session = session;
        this.system = system;
        this.node = node;
    }

    static File cacheOf(MavenSession session) {
        return new File(session.getRepositorySession().getLocalRepository().getBasedir(), ".cache/foreign-check");
    }

    private File resolveNode() throws RepositoryException {
        ArtifactRequest request = new ArtifactRequest()
            .setArtifact(new DefaultArtifact("foreign-check:foreign-check-node:jar:" + Node.platform() + ":"
                + Tool.VERSION));
        project.getRemotePluginRepositories().forEach(request::addRepository);
        project.getRemoteProjectRepositories().forEach(request::addRepository);
        return system.resolveArtifact(session.getRepositorySession(), request).getArtifact().getFile();
    }

    Outcome run(List<String> arguments, BuildInfo info, File folder, File work) throws MojoExecutionException {
        File cache = cacheOf(session);
        try {
            File root = new File(session.getExecutionRootDirectory());
            return new Launcher(node, root, cache, this::resolveNode).run(arguments, info, folder, work);
        } catch (IOException error) {
            throw new MojoExecutionException(error.getMessage(), error);
        }
    }
}
