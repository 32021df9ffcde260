package foreigncheck.maven;

import foreigncheck.launcher.UrlCredentials;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.util.Map;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.AuthenticationDigest;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * The credentials of a repository's URL, kept apart from it. The resolver writes a URL into its messages, and into the
 * files of the local repository that record a failed download.
 */
final class UrlLogin implements Authentication {
    private final String name;
    private final String password;

    private UrlLogin(String credentials) {
        String[] parts = credentials.split(":", 2);
        name = decoded(parts[0]);
        password = parts.length > 1 ? decoded(parts[1]) : "";
    }

    /** A plus, and a percent sign that starts no escape, stand for themselves. */
    private static String decoded(String part) {
        try {
            return URLDecoder.decode(part.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), "UTF-8");
        } catch (UnsupportedEncodingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The same repository with the same login, and a URL that is safe to show. */
    static RemoteRepository movedOutOfUrl(RemoteRepository repository) {
        String url = repository.getUrl();
        return UrlCredentials.of(url).map(credentials -> new RemoteRepository.Builder(repository)
            .setUrl(UrlCredentials.removedFrom(url)).setAuthentication(new UrlLogin(credentials)).build())
            .orElse(repository);
    }

    @Override
    public void fill(AuthenticationContext context, String key, Map<String, String> data) {
        context.put(AuthenticationContext.USERNAME, name);
        context.put(AuthenticationContext.PASSWORD, password);
    }

    @Override
    public void digest(AuthenticationDigest digest) {
        digest.update(name, password);
    }
}
