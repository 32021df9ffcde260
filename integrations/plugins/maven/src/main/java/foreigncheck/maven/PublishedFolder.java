package foreigncheck.maven;

import java.io.File;
import java.util.Collections;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;

/** Reads a repository in a folder where it lies. A copy in the local one would outlive the next publish there. */
final class PublishedFolder implements WorkspaceReader {
    private final File root;
    private final WorkspaceRepository repository = new WorkspaceRepository("folder");

    PublishedFolder(File root) {
        this.root = root;
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }

    @Override
    public File findArtifact(Artifact artifact) {
        String classifier = artifact.getClassifier().isEmpty() ? "" : "-" + artifact.getClassifier();
        String name =
            artifact.getArtifactId() + "-" + artifact.getVersion() + classifier + "." + artifact.getExtension();
        File file = new File(root, String.join("/", artifact.getGroupId().replace('.', '/'), artifact.getArtifactId(),
            artifact.getBaseVersion(), name));
        return file.isFile() ? file : null;
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return Collections.emptyList();
    }
}
