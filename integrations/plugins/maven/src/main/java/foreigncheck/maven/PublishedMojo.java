package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Outcome;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * Judges whether a published release works for its consumers. It needs no project. The format, and each setting that
 * names no file, is a property, as in -Dexclude=com.acme.internal.
 */
@Mojo(name = "published", requiresProject = false, aggregator = true, threadSafe = true)
public final class PublishedMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private RepositorySystem system;

    /** The release, as group:artifact:version, or group:artifact:version:classifier. */
    @Parameter(property = "artifact")
    private String artifact;

    /** An earlier version, whose findings count as accepted. */
    @Parameter(property = "since")
    private String since;

    /** A URL or folder to look in before your repositories. */
    @Parameter(property = "repository")
    private String repository;

    /** A file for the report, in place of the log. */
    @Parameter(property = "output")
    private File output;

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Parameter(property = "foreign-check.node")
    private String node;

    private Artifact wanted() throws MojoExecutionException {
        if (artifact == null || !artifact.matches("[^: ]+(:[^: ]+){2,3}")) {
            throw new MojoExecutionException("Name a release with -Dartifact=GROUP:ARTIFACT:VERSION");
        }
        String[] parts = artifact.split(":");
        return new DefaultArtifact(parts[0], parts[1], parts.length > 3 ? parts[3] : "", "jar", parts[2]);
    }

    /** A project in the current folder lends its repositories, and none of its modules. */
    @SuppressWarnings("deprecation")
    private Releases releases(File work) throws MojoExecutionException {
        RepositorySystemSession usual = new DefaultRepositorySystemSession(session.getRepositorySession())
            .setCache(new DefaultRepositoryCache()).setWorkspaceReader(null);
        List<RemoteRepository> others = session.getCurrentProject().getRemoteProjectRepositories();
        if (repository == null) {
            return new Releases(system, usual, others, getLog()::warn);
        }
        NamedRepository named = new NamedRepository(repository, system, usual);
        List<RemoteRepository> places = new ArrayList<>(others);
        places.add(0, named.remote);
        return new Releases(system, named.session(new File(work, "repository")), places, getLog()::warn);
    }

    private BuildInfo buildInfo(File work) throws MojoExecutionException {
        Artifact wanted = wanted();
        Releases releases = releases(work);
        Map<String, String> properties = new TreeMap<>();
        session.getUserProperties().forEach((key, value) -> properties.put(key.toString(), value.toString()));
        try {
            BuildInfo info = releases.describe(wanted);
            BuildInfo earlier = since == null ? null : releases.describe(wanted.setVersion(since));
            return info.put("tool", "maven").put("folder", work).put("buildFolder", work)
                .put("sourceRoots", Collections.emptyList()).put("settings", new BuildInfo())
                .put("release", new BuildInfo().put("since", earlier).put("properties", properties));
        } catch (RepositoryException error) {
            throw new MojoExecutionException(Artifacts.messageOf(error), error);
        }
    }

    private Outcome judge() throws IOException, MojoExecutionException {
        // A part of the local repository will lie in it, so the two have to be on one drive.
        File cache = Command.cacheOf(session);
        File work = Files.createTempDirectory(Files.createDirectories(cache.toPath()), "published").toFile();
        try {
            Command command = new Command(session.getCurrentProject(), session, system, node);
            return command.run(Collections.singletonList("check"), buildInfo(work), work, work);
        } finally {
            try (Stream<Path> files = Files.walk(work.toPath())) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    /** Without the log's prefixes, so that a format stays what it is. */
    private void print(String report) throws IOException {
        if (output == null) {
            MavenVersion.plainOutput(session).println(report);
        } else {
            Files.write(output.toPath(), Collections.singleton(report));
        }
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try {
            Outcome outcome = judge();
            outcome.warnings.forEach(getLog()::warn);
            if (outcome.exitCode > 1 || outcome.report.isEmpty()) {
                throw new MojoExecutionException(outcome.failure.replaceFirst("^error: ", ""));
            }
            print(outcome.report);
            if (outcome.exitCode == 1) {
                throw new MojoFailureException(artifact + " fails the check. The report "
                    + (output == null ? "is above." : "is in " + output));
            }
        } catch (IOException error) {
            throw new MojoExecutionException("Cannot write " + error.getMessage(), error);
        }
    }
}
