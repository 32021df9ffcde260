package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Outcome;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;

/**
 * Judges whether a published release works for its users. It needs no project. The format, and each setting that names
 * no file, is a property, as in -Dexclude=com.acme.internal.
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

    /** Null if the repository is none. */
    private File folder() throws MojoExecutionException {
        if (repository == null || repository.matches("(?!file:)\\w{2,}:.*")) {
            return null;
        }
        File folder = new File(repository.startsWith("file:/") ? URI.create(repository.replace(" ", "%20")).getPath()
            : repository.replaceFirst("^file:", ""));
        if (!folder.isDirectory()) {
            throw new MojoExecutionException("The repository " + folder + " is no folder");
        }
        return folder;
    }

    /** No mirror stands in for it. Its id selects a server of the settings. */
    private RemoteRepository namedRepository(String url) {
        RemoteRepository.Builder builder = new RemoteRepository.Builder("published", "default", url)
            .setPolicy(new RepositoryPolicy(true, RepositoryPolicy.UPDATE_POLICY_ALWAYS,
                RepositoryPolicy.CHECKSUM_POLICY_WARN));
        RemoteRepository plain = builder.build();
        return builder.setProxy(session.getRepositorySession().getProxySelector().getProxy(plain))
            .setAuthentication(session.getRepositorySession().getAuthenticationSelector().getAuthentication(plain))
            .build();
    }

    /** A project in the current folder lends its repositories, and none of its modules. */
    @SuppressWarnings("deprecation")
    private Releases releases() throws MojoExecutionException {
        File folder = folder();
        DefaultRepositorySystemSession separate = new DefaultRepositorySystemSession(session.getRepositorySession());
        separate.setCache(new DefaultRepositoryCache());
        separate.setWorkspaceReader(folder == null ? null : new PublishedFolder(folder));
        List<RemoteRepository> places = new ArrayList<>(session.getCurrentProject().getRemoteProjectRepositories());
        if (repository != null) {
            places.add(0, namedRepository(folder == null ? repository : folder.toURI().toString()));
        }
        return new Releases(system, separate, places, getLog()::warn);
    }

    private BuildInfo buildInfo(File work) throws MojoExecutionException {
        Artifact wanted = wanted();
        Releases releases = releases();
        Map<String, String> properties = new TreeMap<>();
        session.getUserProperties().forEach((key, value) -> properties.put(key.toString(), value.toString()));
        try {
            BuildInfo info = releases.describe(wanted);
            BuildInfo earlier = since == null ? null : releases.describe(wanted.setVersion(since));
            return info.put("tool", "maven").put("folder", work).put("buildFolder", work)
                .put("sourceRoots", Collections.emptyList()).put("settings", new BuildInfo())
                .put("release", new BuildInfo().put("since", earlier).put("properties", properties));
        } catch (RepositoryException error) {
            throw new MojoExecutionException(String.join("\n", Command.messagesOf(error)), error);
        }
    }

    private Outcome judge() throws IOException, MojoExecutionException {
        File work = Files.createTempDirectory("foreign-check").toFile();
        try {
            Command command = new Command(session.getCurrentProject(), session, system, node);
            return command.run(Collections.singletonList("check"), buildInfo(work), work, work);
        } finally {
            for (File file : work.listFiles()) {
                Files.delete(file.toPath());
            }
            Files.delete(work.toPath());
        }
    }

    /** Without the log's prefixes, so that a format stays what it is. */
    private void print(String report) throws IOException {
        if (output == null) {
            System.out.println(report);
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
