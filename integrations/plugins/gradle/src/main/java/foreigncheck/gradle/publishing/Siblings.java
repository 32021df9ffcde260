package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.BuildState;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ProjectDependency;

/** The publications of the build that the metadata of one library can lead to. The configuration cache can store it. */
public final class Siblings {
    private final Publication library;
    private final Map<String, Publication> byCoordinates = new LinkedHashMap<>();
    private final Map<Publication, Uploads> uploads = new HashMap<>();
    private final transient Set<String> visited = new HashSet<>();

    /** {@code compiledWith} are the paths of the projects on the library's compile classpath. */
    public Siblings(Publication library, Collection<String> compiledWith) {
        this.library = library;
        visit(library.projectPath);
        compiledWith.forEach(this::visit);
        byCoordinates.put(library.coordinates, library);
        for (Publication one : all()) {
            if (one.maven != null && byCoordinates.size() > 1) {
                uploads.put(one, Uploads.of(one));
            }
        }
    }

    /** A script may name a sibling by its coordinates. */
    private static Map<String, String> pathsByModule(Project project) {
        return BuildState.once(project, "paths by module", () -> {
            Map<String, String> paths = new HashMap<>();
            BuildState.visibleFrom(project).forEach(other ->
                Publication.modulesOf(other).forEach(module -> paths.put(module, other.getPath())));
            return paths;
        });
    }

    /** The paths of the projects that any variant of this one offers to its consumers. */
    private static Set<String> offeredBy(Project project) {
        return BuildState.once(project, "offered by " + project.getPath(), () -> project.getConfigurations().getNames()
            .stream().filter(name -> name.matches("(?i).*(api|runtime)Elements|shadow")).collect(Collectors.toList())
            .stream().flatMap(name -> project.getConfigurations().getByName(name).getAllDependencies().stream())
            .map(one -> one instanceof ProjectDependency ? Versions.pathOf((ProjectDependency) one)
                : pathsByModule(project).get(one.getGroup() + ":" + one.getName()))
            .filter(Objects::nonNull).collect(Collectors.toSet()));
    }

    private void visit(String path) {
        Project project = visited.add(path) ? BuildState.sibling(library.project, path) : null;
        if (project != null) {
            Publication.allOf(project).stream().filter(Publication::isForJvm).forEach(one ->
                byCoordinates.merge(one.coordinates, one, (known, other) -> known.exists ? known : other));
            offeredBy(project).forEach(this::visit);
        }
    }

    /** The paths of the isolated projects on the way that lack the plugin. */
    public List<String> unseen() {
        return visited.stream().filter(path -> BuildState.sibling(library.project, path) == null).sorted()
            .collect(Collectors.toList());
    }

    public Collection<Publication> all() {
        return byCoordinates.values();
    }

    /** Null for a module from outside. */
    public Publication find(String coordinates) {
        return byCoordinates.get(coordinates);
    }

    public Stream<Metadata> metadata() {
        return all().stream().map(Publication::metadata).filter(Objects::nonNull);
    }

    /** The tasks that write the metadata. One that cannot run from the configuration cache is marked so. */
    public List<String> prepareTasks() {
        boolean isCached = Versions.usesConfigurationCache(library.project);
        List<String> paths = new ArrayList<>();
        metadata().forEach(metadata -> metadata.tasks().forEach(task -> {
            paths.add(task.getPath());
            if (isCached && metadata.needsProject()) {
                task.notCompatibleWithConfigurationCache("An action that edits the metadata uses the project");
            }
        }));
        return paths;
    }

    /** Present if a sibling is certain not to be published. */
    public Optional<BuildInfo> faultOf(Publication sibling) {
        String name = "project '" + sibling.projectPath + "'";
        Uploads ofLibrary = uploads.get(library);
        boolean isDisabled = uploads.containsKey(sibling) && uploads.get(sibling).areDisabled
            && (ofLibrary == null || !ofLibrary.areDisabled);
        String why = isDisabled ? "The publishing tasks of " + name + " are disabled."
            : "The " + name + " has no publication.";
        return sibling.exists && !isDisabled ? Optional.empty()
            : Optional.of(Unresolved.unpublished(sibling.coordinates, why));
    }

    /** Only a task's action may ask. */
    public boolean mayBeHeldBack(Publication sibling) {
        return sibling != library && uploads.containsKey(sibling) && uploads.containsKey(library)
            && uploads.get(sibling).mayLagBehind(uploads.get(library));
    }
}
