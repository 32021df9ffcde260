package foreigncheck.maven;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.LocalArtifactRegistration;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.LocalArtifactResult;
import org.eclipse.aether.repository.LocalMetadataRegistration;
import org.eclipse.aether.repository.LocalMetadataRequest;
import org.eclipse.aether.repository.LocalMetadataResult;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;

/** A local repository that keeps some artifacts, and all lists of versions, in another one. */
final class SplitLocalRepository implements LocalRepositoryManager {
    private final LocalRepositoryManager usual;
    private final LocalRepositoryManager apart;
    private final Predicate<Artifact> isApart;

    SplitLocalRepository(LocalRepositoryManager usual, LocalRepositoryManager apart, Predicate<Artifact> isApart) {
        this.usual = usual;
        this.apart = apart;
        this.isApart = isApart;
    }

    private LocalRepositoryManager placeOf(Artifact artifact) {
        return isApart.test(artifact) ? apart : usual;
    }

    /** The resolver takes every path to start at {@link #getRepository}. */
    private String pathIn(LocalRepositoryManager place, String path) {
        Path file = place.getRepository().getBasedir().toPath().toAbsolutePath().resolve(path);
        return getRepository().getBasedir().toPath().toAbsolutePath().relativize(file).toString();
    }

    @Override
    public LocalRepository getRepository() {
        return usual.getRepository();
    }

    @Override
    public String getPathForLocalArtifact(Artifact artifact) {
        return pathIn(apart, apart.getPathForLocalArtifact(artifact));
    }

    @Override
    public String getPathForRemoteArtifact(Artifact artifact, RemoteRepository repository, String context) {
        LocalRepositoryManager place = placeOf(artifact);
        return pathIn(place, place.getPathForRemoteArtifact(artifact, repository, context));
    }

    @Override
    public String getPathForLocalMetadata(Metadata metadata) {
        return pathIn(apart, apart.getPathForLocalMetadata(metadata));
    }

    @Override
    public String getPathForRemoteMetadata(Metadata metadata, RemoteRepository repository, String context) {
        return pathIn(apart, apart.getPathForRemoteMetadata(metadata, repository, context));
    }

    @Override
    public LocalArtifactResult find(RepositorySystemSession session, LocalArtifactRequest request) {
        return placeOf(request.getArtifact()).find(session, request);
    }

    @Override
    public void add(RepositorySystemSession session, LocalArtifactRegistration request) {
        placeOf(request.getArtifact()).add(session, request);
    }

    @Override
    public LocalMetadataResult find(RepositorySystemSession session, LocalMetadataRequest request) {
        return apart.find(session, request);
    }

    @Override
    public void add(RepositorySystemSession session, LocalMetadataRegistration request) {
        apart.add(session, request);
    }
}
