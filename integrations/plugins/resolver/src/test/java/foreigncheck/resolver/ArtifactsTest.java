package foreigncheck.resolver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.junit.jupiter.api.Test;

class ArtifactsTest {
    @Test
    void aMessageHasEachCauseOnce() {
        Exception inner = new RepositoryException("not found", new RepositoryException("offline"));
        assertEquals("g:a:1: not found\noffline",
            Artifacts.messageOf(new RepositoryException("g:a:1: not found", inner)));
    }

    @Test
    void aSnapshotIsNamedWithoutItsTime() {
        assertEquals("g:a:1-SNAPSHOT", Artifacts.coordinatesOf(new DefaultArtifact("g:a:1-20200101.120000-3")));
    }
}
