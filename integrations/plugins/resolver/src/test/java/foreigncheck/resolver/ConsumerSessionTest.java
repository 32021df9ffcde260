package foreigncheck.resolver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.junit.jupiter.api.Test;

class ConsumerSessionTest {
    @Test
    void hasNeitherTheEnvironmentNorTheCommandLine() {
        DefaultRepositorySystemSession own = new DefaultRepositorySystemSession().setUserProperty("release", "true")
            .setSystemProperty("env.CI", "true").setSystemProperty("java.version", "17");
        RepositorySystemSession session = ConsumerSession.of(own, ArtifactDescriptorPolicy.STRICT);
        assertEquals(Collections.emptyMap(), session.getUserProperties());
        assertEquals(Collections.singletonMap("java.version", "17"), session.getSystemProperties());
    }
}
