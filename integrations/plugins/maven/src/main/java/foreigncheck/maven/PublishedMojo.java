package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Tool;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Matcher;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;

/**
 * Judges whether a published release works for its consumers. It needs no project. The format, and each setting that
 * names no file, is a property, as in -Dexclude=com.acme.internal.
 */
@Mojo(name = "published", requiresProject = false, aggregator = true, threadSafe = true)
public final class PublishedMojo extends ReleaseMojo {
    /** The release, as group:artifact:version, or group:artifact:version:classifier. */
    @Parameter(property = "artifact")
    private String artifact;

    /** An earlier version, whose findings count as accepted. */
    @Parameter(property = "since")
    private String since;

    private boolean standsForOthers;

    /** Without a project, the goal leaves the current folder alone. */
    private File reportPath() {
        File ofProject = reportsOfProject();
        File folder = ofProject == null ? new File(Command.cacheOf(session()), "reports") : ofProject;
        return new File(folder, artifact.replaceAll("[^\\w.-]", "-"));
    }

    private String earlierName() {
        return artifact.replaceFirst("^([^:]+:[^:]+:)[^:]+", "$1" + Matcher.quoteReplacement(since));
    }

    @Override
    BuildInfo releaseNamed(String name, BuildInfo whole) {
        return whole;
    }

    @Override
    BuildInfo describe(Releases releases, GradleRun gradle, BuildInfo release) throws MojoExecutionException {
        Artifact wanted = parse(artifact);
        try {
            standsForOthers = releases.contents().standsForOthers(wanted);
            gradle.start(since == null ? Collections.singleton(artifact) : Arrays.asList(artifact, earlierName()));
            BuildInfo info = releases.describe(wanted, new BuildInfo());
            releases.addGradle(info, artifact, gradle);
            if (!Contents.holdsClasses(Releases.archiveIn(info)) && releases.hadClasses(wanted)) {
                releases.addPrevious(info);
            }
            if (since != null) {
                BuildInfo earlier = releases.describe(wanted.setVersion(since), new BuildInfo());
                releases.addGradle(earlier, earlierName(), gradle);
                release.put("since", earlier);
            }
            return info.put("reportPath", reportPath());
        } catch (RepositoryException error) {
            throw new MojoExecutionException(Artifacts.messageOf(error));
        }
    }

    @Override
    String failure() {
        return artifact + " fails the check.";
    }

    @Override
    boolean showsOwnProgress() {
        return false;
    }

    private String pointerToAudit() {
        return artifact + " has no classes, and stands for other modules. To look at those, run: mvn " + Tool.GROUP
            + ":foreign-check-maven-plugin:" + Tool.VERSION + ":audit -Dartifact=" + artifact;
    }

    /** An aggregator that has a module descriptor passes, although none of its modules is checked. */
    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try {
            super.execute();
        } catch (MojoExecutionException error) {
            throw standsForOthers ? new MojoExecutionException(pointerToAudit() + "\n" + error.getMessage()) : error;
        }
        if (standsForOthers) {
            getLog().warn(pointerToAudit());
        }
    }
}
