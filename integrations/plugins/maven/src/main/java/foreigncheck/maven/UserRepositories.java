package foreigncheck.maven;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.settings.Server;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * The repositories that the user has chosen, in the settings or in the build. Only they get anything from a server of
 * the settings. Maven itself goes by the id alone, so any pom in the graph could ask for a password by naming its id.
 */
final class UserRepositories {
    /** Where to look for a library, in order. */
    final List<RemoteRepository> list;
    private final MavenSession maven;
    private final Map<String, RemoteRepository> byId = new HashMap<>();

    /** {@code places} must not be empty. Those of the build's other modules count too, if a pom names them. */
    UserRepositories(MavenSession maven, List<RemoteRepository> places) {
        this.maven = maven;
        list = places.stream().map(UrlLogin::movedOutOfUrl).collect(Collectors.toList());
        list.forEach(this::takeIdsOf);
        maven.getAllProjects().stream().flatMap(module -> module.getRemoteProjectRepositories().stream())
            .map(UrlLogin::movedOutOfUrl).forEach(this::takeIdsOf);
        // The resolver skips a repository that it has already, so one with the id of a mirror is never asked.
        maven.getSettings().getMirrors().forEach(mirror -> byId.putIfAbsent(mirror.getId(), list.get(0)));
    }

    private void takeIdsOf(RemoteRepository repository) {
        byId.putIfAbsent(repository.getId(), repository);
        repository.getMirroredRepositories().forEach(mirrored -> byId.putIfAbsent(mirrored.getId(), repository));
    }

    /** Every pom inherits {@code central}, so this also keeps a user who has redirected that from the real one. */
    private RemoteRepository inPlaceOf(RemoteRepository named) {
        if (byId.containsKey(named.getId())) {
            return byId.get(named.getId());
        }
        RemoteRepository mirror = maven.getRepositorySession().getMirrorSelector().getMirror(named);
        return UrlLogin.movedOutOfUrl(mirror == null ? named : mirror);
    }

    private Authentication loginFor(RemoteRepository repository) {
        return repository.getAuthentication() == null && byId.containsKey(repository.getId())
            ? maven.getRepositorySession().getAuthenticationSelector().getAuthentication(repository)
            : repository.getAuthentication();
    }

    /** The headers and the other configuration of a server are properties of the session, which end with its id. */
    private boolean isOfOtherServer(String property) {
        return property.startsWith("aether.") && maven.getSettings().getServers().stream().map(Server::getId)
            .filter(id -> property.endsWith("." + id)).max(Comparator.comparing(String::length))
            .filter(id -> !byId.containsKey(id)).isPresent();
    }

    /** Every request has to start from this session. The resolver asks for a mirror of each repository of a pom. */
    @SuppressWarnings("deprecation")
    DefaultRepositorySystemSession session() {
        Map<String, Object> properties = new HashMap<>(maven.getRepositorySession().getConfigProperties());
        properties.keySet().removeIf(this::isOfOtherServer);
        return new DefaultRepositorySystemSession(maven.getRepositorySession()).setConfigProperties(properties)
            .setMirrorSelector(this::inPlaceOf).setAuthenticationSelector(this::loginFor);
    }
}
