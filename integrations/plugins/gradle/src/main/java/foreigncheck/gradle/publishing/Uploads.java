package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.UserCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.Task;
import org.gradle.api.internal.TaskInternal;
import org.gradle.api.publish.maven.tasks.AbstractPublishToMaven;
import org.gradle.api.publish.maven.tasks.PublishToMavenRepository;

/** The tasks that send a publication to a repository, or else to the local one. */
final class Uploads {
    final boolean areDisabled;
    /** The classes of their {@code onlyIf} conditions. */
    private final Set<String> conditions = new HashSet<>();
    /** Null once the configuration cache has stored this. */
    private final transient List<Task> tasks;

    private Uploads(Publication publication) {
        List<Task> all = new ArrayList<>(publication.project.getTasks().withType(AbstractPublishToMaven.class)).stream()
            .filter(task -> task.getPublication() == publication.maven).collect(Collectors.toList());
        List<Task> remote =
            all.stream().filter(PublishToMavenRepository.class::isInstance).collect(Collectors.toList());
        tasks = remote.isEmpty() ? all : remote;
        areDisabled = !tasks.isEmpty() && tasks.stream().noneMatch(Task::getEnabled);
        tasks.forEach(task -> conditions.addAll(UserCode.classesIn(((TaskInternal) task).getOnlyIf())));
    }

    static Uploads of(Publication publication) {
        String key = "uploads " + publication.projectPath + " " + publication.maven.getName();
        return BuildState.once(publication.project, key, () -> new Uploads(publication));
    }

    /** A condition may depend on what only the running task has. */
    private static boolean meetsConditions(Task task) {
        try {
            return ((TaskInternal) task).getOnlyIf().isSatisfiedBy((TaskInternal) task);
        } catch (RuntimeException tooEarly) {
            return true;
        }
    }

    private boolean areHeldBack() {
        return !conditions.isEmpty() && tasks.stream().noneMatch(Uploads::meetsConditions);
    }

    /**
     * What holds back the library too says nothing of a sibling: a build may publish only in CI, for example. It runs
     * the conditions, so only a task's action may ask. With the configuration cache they can only be compared.
     */
    boolean mayLagBehind(Uploads library) {
        return tasks == null ? !library.conditions.containsAll(conditions) : areHeldBack() && !library.areHeldBack();
    }
}
