package foreigncheck.maven;

import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.DefaultMetadata;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.MetadataRequest;

/** The repository in -Drepository. It counts before the local one, which may have other files of the same names. */
final class NamedRepository {
    private final RemoteRepository remote;
    private final RepositorySystem system;
    private final RepositorySystemSession usual;
    private final Map<String, Boolean> releases = new ConcurrentHashMap<>();
    private final Map<String, Boolean> installed = new ConcurrentHashMap<>();

    NamedRepository(RemoteRepository remote, RepositorySystem system, RepositorySystemSession usual) {
        this.remote = remote;
        this.system = system;
        this.usual = usual;
    }

    /** {@code place} is a path or a file URL. */
    static File fileAt(String place) {
        return new File(place.startsWith("file:/") ? URI.create(place.replace(" ", "%20")).getPath()
            : place.replaceFirst("^file:", ""));
    }

    /** {@code place} is a URL or a folder. */
    static String urlOf(String place) throws MojoExecutionException {
        if (place.matches("(?!file:)[\\w+:]{2,}://.*")) {
            return place;
        }
        File folder = fileAt(place);
        if (!folder.isDirectory()) {
            // A URL with a mistake in its start may still have a password.
            String shown = folder.getPath().replaceFirst(".*@", "...@");
            throw new MojoExecutionException("The repository " + shown + " is neither a folder nor a URL");
        }
        return folder.toURI().toString();
    }

    /** No mirror stands in for it. Its id selects a server of the settings. A folder often has no checksums. */
    static RemoteRepository remoteAt(String place, RepositorySystemSession usual) throws MojoExecutionException {
        String url = urlOf(place);
        String checksums =
            url.startsWith("file:") ? RepositoryPolicy.CHECKSUM_POLICY_IGNORE : RepositoryPolicy.CHECKSUM_POLICY_WARN;
        RemoteRepository.Builder builder = new RemoteRepository.Builder("published", "default", url)
            .setPolicy(new RepositoryPolicy(true, RepositoryPolicy.UPDATE_POLICY_ALWAYS, checksums));
        RemoteRepository plain = builder.build();
        return builder.setProxy(usual.getProxySelector().getProxy(plain))
            .setAuthentication(usual.getAuthenticationSelector().getAuthentication(plain)).build();
    }

    /** It asks for the pom as metadata, because the resolver holds a lock on the artifact in the meantime. */
    private boolean has(Artifact artifact, RepositorySystemSession session) {
        Metadata pom = new DefaultMetadata(artifact.getGroupId(), artifact.getArtifactId(), artifact.getVersion(),
            artifact.getArtifactId() + "-" + artifact.getVersion() + ".pom", Metadata.Nature.RELEASE);
        return releases.computeIfAbsent(Artifacts.coordinatesOf(artifact), key -> !system
            .resolveMetadata(session, Collections.singleton(new MetadataRequest(pom, remote, null))).get(0)
            .isMissing());
    }

    /** As by {@code mvn install}. It is asked once, as a file that is being downloaded has no origin yet either. */
    private boolean isInstalled(Artifact artifact) {
        LocalArtifactRequest request = new LocalArtifactRequest(artifact, Collections.emptyList(), null);
        return installed.computeIfAbsent(artifact.toString(),
            key -> usual.getLocalRepositoryManager().find(usual, request).isAvailable());
    }

    /** The user's local repository only serves for the releases of other repositories. The rest goes to the folder. */
    @SuppressWarnings("deprecation")
    DefaultRepositorySystemSession session(File folder) {
        LocalRepositoryManager apart = system.newLocalRepositoryManager(usual, new LocalRepository(folder));
        RepositorySystemSession quiet = new DefaultRepositorySystemSession(usual).setLocalRepositoryManager(apart)
            .setConfigProperty("aether.offline.protocols", "file").setTransferListener(null)
            .setRepositoryListener(null);
        return new DefaultRepositorySystemSession(quiet).setLocalRepositoryManager(
            new SplitLocalRepository(usual.getLocalRepositoryManager(), apart,
                artifact -> artifact.isSnapshot() || isInstalled(artifact) || has(artifact, quiet)));
    }
}
