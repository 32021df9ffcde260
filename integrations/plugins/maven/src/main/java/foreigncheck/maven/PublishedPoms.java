package foreigncheck.maven;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;

/** Serves the poms of the build's modules as they are published. Maven's own reader would serve them as built. */
final class PublishedPoms implements WorkspaceReader {
    private final MavenSession session;
    private final Path copies;
    private final WorkspaceReader reactor;
    private final WorkspaceRepository repository = new WorkspaceRepository("foreign-check");

    PublishedPoms(MavenSession session, Path copies) {
        this.session = session;
        this.copies = copies;
        this.reactor = session.getRepositorySession().getWorkspaceReader();
    }

    /** A user's build has neither the module's files nor the properties of this command line. */
    private boolean isOnlyActiveHere(Profile profile) {
        Activation activation = profile.getActivation();
        return activation != null && (activation.getFile() != null || activation.getProperty() != null
            && session.getUserProperties().containsKey(activation.getProperty().getName()));
    }

    private File copyOf(MavenProject module) {
        Path copy = copies.resolve(module.getGroupId()).resolve(module.getArtifactId()).resolve("pom.xml");
        try (InputStream pom = Files.newInputStream(module.getFile().toPath())) {
            Model model = new MavenXpp3Reader().read(pom, false);
            model.setProfiles(model.getProfiles().stream().filter(profile -> !isOnlyActiveHere(profile))
                .collect(Collectors.toList()));
            Files.createDirectories(copy.getParent());
            try (OutputStream text = Files.newOutputStream(copy)) {
                new MavenXpp3Writer().write(text, model);
            }
            return copy.toFile();
        } catch (IOException | XmlPullParserException error) {
            throw new IllegalStateException("Cannot copy " + module.getFile() + ": " + error.getMessage(), error);
        }
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }

    @Override
    public File findArtifact(Artifact artifact) {
        for (MavenProject module : session.getAllProjects()) {
            boolean isModule = module.getGroupId().equals(artifact.getGroupId())
                && module.getArtifactId().equals(artifact.getArtifactId())
                && (module.getVersion().equals(artifact.getBaseVersion()) || artifact.getVersion().contains("${"));
            if (isModule && artifact.getExtension().equals("pom")) {
                return copyOf(module);
            }
        }
        return reactor == null ? null : reactor.findArtifact(artifact);
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return reactor == null ? Collections.emptyList() : reactor.findVersions(artifact);
    }
}
