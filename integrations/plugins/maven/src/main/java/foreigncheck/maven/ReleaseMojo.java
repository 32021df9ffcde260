package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Outcome;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.ParentPoms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RemoteRepository;

/** What the goals for published releases share. They need no project. */
public abstract class ReleaseMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private RepositorySystem system;

    /** A URL or folder to look in before your repositories. */
    @Parameter(property = "repository")
    private String repository;

    /** A file for the report, in place of the log. */
    @Parameter(property = "output")
    private File output;

    /** The Node.js to run. By default one on the PATH, or else one from the repositories. */
    @Parameter(property = "foreign-check.node")
    private String node;

    /** The Gradle whose consumers are checked too, or false for none. By default one on the PATH. */
    @Parameter(property = "gradle")
    private String gradle;

    /** The description of one release within the {@code whole} one. */
    abstract BuildInfo releaseNamed(String name, BuildInfo whole);

    /** Adds what the goal is about to {@code release}, and returns the rest of the description. */
    abstract BuildInfo describe(Releases releases, GradleRun run, BuildInfo release) throws MojoExecutionException;

    /** The sentence with which the goal fails. */
    abstract String failure();

    /** Whether Maven's line for each download is left out of the log. */
    abstract boolean showsOwnProgress();

    static Artifact parse(String coordinates) throws MojoExecutionException {
        if (coordinates == null || !coordinates.matches("[^:, ]+(:[^:, ]+){2,3}")) {
            throw new MojoExecutionException("Name a release with -Dartifact=GROUP:ARTIFACT:VERSION");
        }
        return Artifacts.parse(coordinates);
    }

    final MavenSession session() {
        return session;
    }

    /** Null if the goal runs without a project. */
    final File reportsOfProject() {
        MavenProject project = session.getCurrentProject();
        return session.getRequest().isProjectPresent() ? Command.reportsOf(project) : null;
    }

    /** A project in the current folder lends its repositories, and none of its modules. */
    private UserRepositories repositories() throws MojoExecutionException {
        List<RemoteRepository> places = new ArrayList<>(session.getCurrentProject().getRemoteProjectRepositories());
        if (repository != null) {
            places.add(0, NamedRepository.remoteAt(repository, session.getRepositorySession()));
        }
        return new UserRepositories(session, places);
    }

    private Releases releases(UserRepositories chosen, File work) {
        DefaultRepositorySystemSession usual =
            chosen.session().setCache(new DefaultRepositoryCache()).setWorkspaceReader(null);
        if (showsOwnProgress()) {
            usual.setTransferListener(null).setRepositoryListener(null);
        }
        DefaultRepositorySystemSession resolving = repository == null ? usual
            : new NamedRepository(chosen.list.get(0), system, usual).session(new File(work, "repository"));
        return new Releases(system, ParentPoms.readThrough(resolving, system), chosen.list, getLog()::warn);
    }

    /** Any other property of the command line may be a secret. */
    private Map<String, String> settings() {
        Properties given = session.getUserProperties();
        return given.stringPropertyNames().stream().filter(name -> {
            String key = name.replaceFirst("^foreign-check\\.", "");
            return key.equals("format") || ConfigKeys.has(key);
        }).collect(Collectors.toMap(name -> name, given::getProperty));
    }

    private Outcome judgeIn(File work) throws MojoExecutionException {
        UserRepositories chosen = repositories();
        Releases releases = releases(chosen, work);
        boolean rereads = repository != null && !chosen.list.get(0).getUrl().startsWith("file:");
        BuildInfo release = new BuildInfo().put("properties", settings());
        BuildInfo info;
        try (GradleRun run = new GradleRun(gradle, session, chosen.list, rereads, new File(work, "gradle"))) {
            info = describe(releases, run, release).put("tool", "maven").put("folder", work).put("buildFolder", work)
                .put("sourceRoots", Collections.emptyList()).put("settings", new BuildInfo()).put("release", release);
        }
        Command command = new Command(session.getCurrentProject(), session, system, node, getLog()::info);
        Outcome first = command.run(Collections.singletonList("check"), info, work, work);
        first.wantsPrevious.forEach(name -> releases.addPrevious(releaseNamed(name, info)));
        return first.wantsPrevious.isEmpty() ? first
            : command.run(Collections.singletonList("check"), info, work, work);
    }

    private Outcome judge() throws IOException, MojoExecutionException {
        // A part of the local repository will lie in it, so the two have to be on one drive.
        File cache = Command.cacheOf(session);
        File work = Files.createTempDirectory(Files.createDirectories(cache.toPath()), "published").toFile();
        try {
            return judgeIn(work);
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
            if (!outcome.report.isEmpty()) {
                print(outcome.report);
            }
            if (outcome.exitCode > 1) {
                throw new MojoExecutionException(String.join("\n", outcome.errors));
            }
            if (outcome.exitCode == 1) {
                throw new MojoFailureException(failure() + " The report "
                    + (output == null ? "is above." : "is in " + output));
            }
        } catch (IOException error) {
            throw new MojoExecutionException("Cannot write " + error.getMessage(), error);
        }
    }
}
