package foreigncheck.gradle.consumers;

import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.ArtifactDescriptorReader;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/** The poms that have been read in one build, so that its modules share the work. */
public final class Poms {
    private final Map<File, Read> byFile = new ConcurrentHashMap<>();

    /** A sound pom, with the files that were needed to read it. */
    private static final class Read {
        private ArtifactDescriptorResult result;
        private List<Artifact> needed;
    }

    private static Read readStrictly(ArtifactDescriptorReader reader, BuildRepository repository,
        RepositorySystemSession session, ArtifactDescriptorRequest request) throws ArtifactDescriptorException {
        // Without a cache, each parent is asked for again, and so is in the log.
        RepositorySystemSession strict = new DefaultRepositorySystemSession(session).setCache(null)
            .setRepositoryListener(null).setArtifactDescriptorPolicy((unused, any) -> ArtifactDescriptorPolicy.STRICT);
        int start = repository.log.size();
        Read read = new Read();
        read.result = reader.readArtifactDescriptor(strict, request);
        read.needed = new ArrayList<>(repository.log.subList(start, repository.log.size()));
        return read;
    }

    /** A pom with a fault is read each time, so that the session hears of the fault. */
    ArtifactDescriptorResult read(ArtifactDescriptorReader reader, BuildRepository repository,
        RepositorySystemSession session, ArtifactDescriptorRequest request) throws ArtifactDescriptorException {
        Artifact asked = request.getArtifact();
        try {
            File pom = repository.fileOf(PomReader.artifactOf(Artifacts.coordinatesOf(asked), "pom"));
            if (!byFile.containsKey(pom)) {
                byFile.put(pom, readStrictly(reader, repository, session, request));
            }
            Read read = byFile.get(pom);
            for (Artifact needed : read.needed) {
                repository.fileOf(needed);
            }
            // The same pom describes every classifier and extension.
            return read.result.getRequest().getArtifact().toString().equals(asked.toString()) ? read.result
                : reader.readArtifactDescriptor(session, request);
        } catch (RepositoryException fault) {
            return reader.readArtifactDescriptor(session, request);
        }
    }
}
