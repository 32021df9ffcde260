package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.Versions;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.internal.TaskInternal;

/** The projects of a build, as the published metadata of one library names them. */
public final class Siblings {
    private final Publication library;
    private final Map<String, Publication> byCoordinates = new HashMap<>();

    /** An isolated project must not look at the others, so it finds only itself. */
    public Siblings(Publication library) {
        this.library = library;
        Project project = library.project;
        for (Project other : Versions.isIsolated(project) ? Collections.singleton(project)
            : project.getRootProject().getAllprojects()) {
            if (other.getState().getExecuted()) {
                publicationsOf(other).forEach(this::add);
            }
        }
        byCoordinates.put(library.coordinates(), library);
    }

    /** At least one, which may be one that does not exist. */
    public static List<Publication> publicationsOf(Project project) {
        List<Publication> all = Publication.allOf(project).stream().map(maven -> new Publication(project, maven, true))
            .collect(Collectors.toList());
        return all.isEmpty() ? Collections.singletonList(new Publication(project, null, true)) : all;
    }

    private void add(Publication one) {
        byCoordinates.merge(one.coordinates(), one, (known, other) -> known.exists ? known : other);
    }

    /** Null for a module from outside. */
    public Publication find(String coordinates) {
        return byCoordinates.get(coordinates);
    }

    private static boolean noneOf(List<Task> uploads, Predicate<Task> runs) {
        return !uploads.isEmpty() && uploads.stream().noneMatch(runs);
    }

    /** A condition may depend on what only the running task has. */
    private static boolean meetsConditions(Task task) {
        try {
            return ((TaskInternal) task).getOnlyIf().isSatisfiedBy((TaskInternal) task);
        } catch (RuntimeException tooEarly) {
            return true;
        }
    }

    /** What holds back the library too says nothing of the sibling: a build may publish only in CI, for example. */
    private boolean holdsBackOnly(Publication sibling, Predicate<Task> runs) {
        return sibling != library && noneOf(sibling.uploads(), runs) && !noneOf(library.uploads(), runs);
    }

    /** The fault of a sibling that is not published. {@code doubts} get the reason if that cannot be known. */
    public Optional<BuildInfo> faultOf(Publication sibling, Set<String> doubts) {
        String name = sibling.project.getDisplayName();
        if (!sibling.exists || holdsBackOnly(sibling, Task::getEnabled)) {
            String why = sibling.exists ? "The publishing tasks of " + name + " are disabled."
                : "The " + name + " has no publication.";
            return Optional.of(Unresolved.unpublished(sibling.coordinates(), why));
        }
        if (holdsBackOnly(sibling, Siblings::meetsConditions)) {
            doubts.add("An onlyIf condition may keep " + name + " from being published");
        }
        return Optional.empty();
    }
}
