package foreigncheck.gradle;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.run.BuildEnd;
import foreigncheck.gradle.run.Command;
import foreigncheck.launcher.Digests;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.publish.ivy.tasks.PublishToIvyRepository;
import org.gradle.api.publish.maven.tasks.AbstractPublishToMaven;
import org.gradle.api.publish.maven.tasks.PublishToMavenRepository;

/** Has a release wait for the checks. Publishing to the local repository does not. */
final class ReleaseGate implements Action<Task> {
    private final BuildEnd build;
    private final String projectPath;

    private ReleaseGate(Task upload) {
        build = new BuildEnd(upload);
        projectPath = upload.getProject().getPath();
    }

    private static boolean isUpload(Task task) {
        return task instanceof PublishToMavenRepository || task instanceof PublishToIvyRepository
            || task.getName().equals("publishPlugins") || task.getName().equals("artifactoryPublish");
    }

    /** A project that is not published may be built from what another has published to a folder. */
    private static List<String> checksOfPublished(Project project) {
        return BuildState.once(project, "checks of published", () -> BuildState.of(project.getGradle()).projects
            .values().stream().filter(Publication::existsIn)
            .map(other -> other.getPath().replaceFirst(":?$", ":") + Command.CHECK.mainTask)
            .collect(Collectors.toList()));
    }

    static void addTo(Project project) {
        Object checks = project.getTasks().withType(CheckForeignClassUsageTask.class);
        project.getTasks().configureEach(task -> {
            if (isUpload(task)) {
                task.dependsOn(checks).mustRunAfter((Callable<Object>) () -> checksOfPublished(project));
                task.doFirst(new ReleaseGate(task));
            }
        });
    }

    private static Set<? extends Task> tasksIn(Project project, Object dependencies) {
        return project.files().builtBy(dependencies).getBuildDependencies().getDependencies(null);
    }

    /** The tasks that write the metadata of this project, and those that a release has finish it afterwards. */
    static List<Object> writersBefore(Task check) {
        Project project = check.getProject();
        List<Task> writers = Publication.allOf(project).stream().map(Publication::metadata).filter(Objects::nonNull)
            .flatMap(metadata -> metadata.writers().stream()).collect(Collectors.toList());
        List<Object> all = new ArrayList<>(writers);
        writers.forEach(writer -> all.add(writer.getFinalizedBy()));
        // An isolated project may not ask what a task depends on.
        if (!writers.isEmpty() && !Versions.isIsolated(project)) {
            new ArrayList<>(project.getTasks().withType(PublishToMavenRepository.class)).stream()
                .filter(upload -> upload.getDependsOn().size() > 1)
                .flatMap(upload -> tasksIn(project, upload.getDependsOn()).stream())
                .filter(task -> !(task instanceof ForeignCheckTask || task instanceof AbstractPublishToMaven))
                .filter(task -> !Collections.disjoint(tasksIn(project, task.getDependsOn()), writers))
                .forEach(all::add);
        }
        return all;
    }

    /** With {@code --continue}, Gradle would go on to publish the modules whose own checks have passed. */
    @Override
    public void execute(Task upload) {
        BuildEnd.Service state = build.expect();
        if (!state.unfinishedChecks.isEmpty()) {
            throw new GradleException("Nothing is published, because " + state.unfinishedChecks.iterator().next()
                + " has failed.");
        }
        state.metadataRead.getOrDefault(projectPath, Collections.emptyMap()).forEach((file, digest) -> {
            if (!Digests.of(file).equals(digest)) {
                throw new GradleException(file + " has changed since foreign-check read it, so it is not published."
                    + " Have " + Command.CHECK.mainTask + " depend on the task that edits the file.");
            }
        });
    }
}
