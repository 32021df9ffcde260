package foreigncheck.resolver;

import java.lang.reflect.Method;
import java.util.List;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.DefaultSessionData;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;

/**
 * Maven 4 reads parents and imported BOMs through a session of its own, which it keeps in the data of the resolver's
 * session. A changed copy of the resolver's session would not count for those poms. No public method makes a new pair.
 */
public final class ParentPoms {
    private static final String MAVEN_4_SESSION = "org.apache.maven.impl.InternalSession";

    private ParentPoms() {
    }

    /** Has {@code changed} count for them too. Maven 3 lacks these classes, and needs nothing. */
    @SuppressWarnings("deprecation")
    public static RepositorySystemSession readThrough(DefaultRepositorySystemSession changed, RepositorySystem system) {
        try {
            Class<?> key = system.getClass().getClassLoader().loadClass(MAVEN_4_SESSION);
            Object original = changed.getData().get(key);
            Method derive =
                original.getClass().getDeclaredMethod("newSession", RepositorySystemSession.class, List.class);
            derive.setAccessible(true);
            DefaultRepositorySystemSession paired =
                new DefaultRepositorySystemSession(changed).setData(new DefaultSessionData());
            paired.getData().set(key, derive.invoke(original, paired, null));
            return paired;
        } catch (ClassNotFoundException maven3) {
            return changed;
        } catch (ReflectiveOperationException error) {
            // Maven's own session would give the user's credentials to the repositories of those poms.
            throw new IllegalStateException("foreign-check cannot read poms with this version of Maven", error);
        }
    }
}
