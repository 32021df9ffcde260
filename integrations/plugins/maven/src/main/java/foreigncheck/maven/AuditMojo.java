package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.artifact.Artifact;

/**
 * Grades published libraries, or the modules of a BOM or an aggregator, and writes a page. It needs no project, and
 * fails only for a likely mistake. The format, and each setting that names no file, is a property.
 */
@Mojo(name = "audit", requiresProject = false, aggregator = true, threadSafe = true)
public final class AuditMojo extends ReleaseMojo {
    /** The releases, each as group:artifact:version, with commas between them. */
    @Parameter(property = "artifact")
    private String artifact;

    /** The HTML file to write. By default foreign-check-audit.html, or in a project a file among its reports. */
    @Parameter(property = "page")
    private File page;

    private AuditedModules audited;

    private File page() {
        if (page != null) {
            return page;
        }
        File reports = reportsOfProject();
        return reports == null ? new File(session().getExecutionRootDirectory(), "foreign-check-audit.html")
            : new File(reports, "audit.html");
    }

    @Override
    BuildInfo describe(Releases releases, GradleRun gradle, BuildInfo release) throws MojoExecutionException {
        List<String> names = Arrays.asList(Objects.toString(artifact, "").trim().split("\\s*,\\s*", -1));
        List<Artifact> asked = new ArrayList<>();
        for (String name : names) {
            asked.add(parse(name));
        }
        audited = new AuditedModules(releases, getLog()::info);
        BuildInfo audit = audited.describe(asked, gradle);
        release.put("audit", audit.put("asked", names).put("page", page()));
        return new BuildInfo().put("name", "audit").put("classes", Collections.emptyList());
    }

    @Override
    BuildInfo releaseNamed(String name, BuildInfo whole) {
        return audited.modules().get(name);
    }

    @Override
    String failure() {
        return "The audit has found a likely mistake.";
    }

    @Override
    boolean showsOwnProgress() {
        return true;
    }
}
