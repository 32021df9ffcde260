package foreigncheck.resolver;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencyManagement;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.graph.Dependency;

/** The settings with which the resolver works for a consumer, who knows nothing of the library's own build. */
final class ConsumerSession {
    private ConsumerSession() {
    }

    /** Maven 4 would apply a dependency's management below it, but Maven 3 and Gradle do not. */
    private static final class Unmanaged implements DependencyManager {
        @Override
        public DependencyManagement manageDependency(Dependency dependency) {
            return null;
        }

        @Override
        public DependencyManager deriveChildManager(DependencyCollectionContext context) {
            return this;
        }
    }

    /** Maven also keeps the environment and the command line among its system properties, where profiles see them. */
    private static Map<String, String> ofAnyMachine(Map<String, String> properties) {
        Map<String, String> kept = new HashMap<>(properties);
        kept.keySet().removeIf(name -> !name.matches("(java|os)\\..*|maven\\.version"));
        return kept;
    }

    /** {@code policy} says what happens when a pom is missing or invalid. */
    @SuppressWarnings("deprecation")
    static DefaultRepositorySystemSession of(RepositorySystemSession own, int policy) {
        DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(own);
        session.setCache(new DefaultRepositoryCache());
        session.setDependencyManager(new Unmanaged());
        session.setUserProperties(Collections.emptyMap());
        session.setSystemProperties(ofAnyMachine(own.getSystemProperties()));
        session.setArtifactDescriptorPolicy((ignored, request) -> policy);
        return session;
    }
}
