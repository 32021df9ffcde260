package foreigncheck.resolver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.junit.jupiter.api.Test;

class ArtifactsTest {
    private static Exception failureIn(String... repositories) {
        Artifact artifact = new DefaultArtifact("g:a:1");
        ArtifactResult result = new ArtifactResult(new ArtifactRequest().setArtifact(artifact));
        for (String id : repositories) {
            RemoteRepository repository = new RemoteRepository.Builder(id, "default", "file:/" + id).build();
            result.addException(new ArtifactTransferException(artifact, repository, "failed in " + id));
        }
        return new RepositoryException("no pom", new ArtifactResolutionException(Collections.singletonList(result)));
    }

    private static List<Boolean> blockedAndUnreachable(String... repositories) {
        Exception error = failureIn(repositories);
        return Arrays.asList(Artifacts.isBlocked(error), Artifacts.isUnreachable(error));
    }

    @Test
    void aBlockedRepositoryDoesNotHideOneThatHasNotAnswered() {
        assertEquals(Arrays.asList(true, false), blockedAndUnreachable("maven-default-http-blocker"));
        assertEquals(Arrays.asList(false, true), blockedAndUnreachable("central"));
        assertEquals(Arrays.asList(true, true), blockedAndUnreachable("maven-default-http-blocker", "other"));
    }

    @Test
    void aMessageHasEachCauseOnce() {
        Exception inner = new RepositoryException("not found", new RepositoryException("offline"));
        assertEquals("g:a:1: not found\noffline",
            Artifacts.messageOf(new RepositoryException("g:a:1: not found", inner)));
    }

    @Test
    void aMessageHasTheAnswerOfEachRepository() {
        assertEquals("no pom\nfailed in first\nfailed in second", Artifacts.messageOf(failureIn("first", "second")));
    }

    @Test
    void aSnapshotIsNamedWithoutItsTime() {
        assertEquals("g:a:1-SNAPSHOT", Artifacts.coordinatesOf(new DefaultArtifact("g:a:1-20200101.120000-3")));
    }
}
