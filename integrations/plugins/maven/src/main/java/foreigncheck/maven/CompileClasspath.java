package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Scope;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;
import org.apache.maven.project.MavenProject;

/** The classpath that a module is compiled with. */
final class CompileClasspath {
    private final MavenProject project;
    private final MavenSession session;

    CompileClasspath(MavenProject project, MavenSession session) {
        this.project = project;
        this.session = session;
    }

    private Stream<Artifact> compileArtifacts() {
        List<String> scopes = Arrays.asList("compile", "provided", "system");
        return project.getArtifacts().stream().filter(artifact -> artifact.getFile() != null
            && scopes.contains(artifact.getScope())
            && (artifact.getArtifactHandler().isAddedToClasspath() || artifact.getType().equals("modular-jar")));
    }

    /** The line that keeps the dependency from consumers may be in a parent's {@code dependencyManagement}. */
    private static BuildInfo declarationOf(Dependency declared) {
        BuildInfo declaration = new BuildInfo().put("mavenScope", declared.getScope());
        InputLocation place = declared.getLocation(declared.isOptional() ? "optional" : "scope");
        String location = place == null || place.getSource() == null ? null : place.getSource().getLocation();
        // Maven 3 gives a path, and Maven 4 a URL.
        File file = location == null ? null : NamedRepository.fileAt(location);
        return file == null || !file.isFile() ? declaration
            : declaration.put("file", file).put("line", place.getLineNumber());
    }

    private BuildInfo describe(Artifact artifact) {
        String name = artifact.getGroupId() + ":" + artifact.getArtifactId();
        BuildInfo entry = new BuildInfo().put("path", artifact.getFile())
            .put("coordinates", name + ":" + artifact.getBaseVersion())
            .put("classifier", Objects.toString(artifact.getClassifier(), ""));
        // The trail starts with the module, and has items of the form group:artifact:type[:classifier]:version.
        List<String> trail = artifact.getDependencyTrail();
        if (trail != null && trail.size() > 2) {
            entry.put("comesWith", trail.get(1).replaceAll("^([^:]+:[^:]+):.*:", "$1:"))
                .put("broughtAs", Scope.ofMaven(artifact.getScope(), artifact.isOptional()));
        }
        for (Dependency declared : project.getDependencies()) {
            if (name.equals(declared.getGroupId() + ":" + declared.getArtifactId())) {
                entry.put("declaredAs", declared.isOptional() ? "<optional>" : "the scope " + artifact.getScope())
                    .put("scope", Scope.ofMaven(artifact.getScope(), declared.isOptional()))
                    .put("declaration", declarationOf(declared));
            }
        }
        for (MavenProject module : session.getAllProjects()) {
            if (name.equals(module.getGroupId() + ":" + module.getArtifactId())) {
                entry.put("sibling", module.getBasedir());
            }
        }
        return entry;
    }

    List<BuildInfo> entries() {
        return compileArtifacts().map(this::describe).collect(Collectors.toList());
    }
}
