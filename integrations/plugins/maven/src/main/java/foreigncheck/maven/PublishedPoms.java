package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import foreigncheck.launcher.UrlCredentials;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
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
    private static final List<String> VERSION_PARTS = Arrays.asList("revision", "sha1", "changelist");

    /** The modules whose poms a consumer has asked for, and that are not deployed. */
    final Map<MavenProject, BuildInfo> undeployed = new ConcurrentHashMap<>();
    private final MavenSession session;
    private final MavenProject library;
    private final Predicate<Profile> isIgnored;
    private final WorkspaceReader reactor;
    /** The resolver may read a copy in one thread while it asks for the same pom in another. */
    private final Map<MavenProject, File> copies = new ConcurrentHashMap<>();
    private final WorkspaceRepository repository = new WorkspaceRepository("foreign-check");

    /** {@code isIgnored} tells the profiles that do not count for the consumer. */
    PublishedPoms(MavenSession session, MavenProject library, Predicate<Profile> isIgnored) {
        this.isIgnored = isIgnored;
        this.session = session;
        this.library = library;
        this.reactor = session.getRepositorySession().getWorkspaceReader();
    }

    /**
     * Maven 4 or the flatten plugin will fill in a placeholder of a module that is not built now. A consumer pom counts
     * as it is, since Maven 4 leaves a placeholder there that the root does not define.
     */
    private boolean getsFixedVersion(MavenProject module) {
        if (MavenVersion.isFourOrLater(session)) {
            return sourceOf(module).equals(module.getFile());
        }
        return !module.equals(library)
            && module.getBuildPlugins().stream().anyMatch(plugin -> plugin.getArtifactId().contains("flatten"));
    }

    private void fixVersion(Model model, MavenProject module) {
        model.setVersion(module.getVersion());
        if (model.getParent() != null) {
            model.getParent().setVersion(module.getModel().getParent().getVersion());
        }
        VERSION_PARTS.stream().filter(session.getUserProperties()::containsKey)
            .forEach(name -> model.addProperty(name, session.getUserProperties().getProperty(name)));
    }

    /** Maven 4 deploys a consumer pom in the place of the module's own. Null for a module whose own will not do. */
    private File sourceOf(MavenProject module) {
        File own = module.getModel().getModelVersion().equals("4.0.0") ? module.getFile() : null;
        return module.getAttachedArtifacts().stream()
            .filter(attached -> "consumer".equals(attached.getClassifier()) && attached.getType().equals("pom"))
            .map(org.apache.maven.artifact.Artifact::getFile).filter(Objects::nonNull).findFirst().orElse(own);
    }

    private File copyOf(MavenProject module) {
        Path copy = Paths.get(library.getBuild().getDirectory(), "foreign-check", "poms", module.getGroupId(),
            module.getArtifactId(), "pom.xml");
        try (InputStream pom = Files.newInputStream(sourceOf(module).toPath())) {
            Model model = new MavenXpp3Reader().read(pom, false);
            model.getProfiles().removeIf(isIgnored);
            if (getsFixedVersion(module)) {
                fixVersion(model, module);
            }
            Files.createDirectories(copy.getParent());
            model.setModelEncoding("UTF-8");
            StringWriter text = new StringWriter();
            new MavenXpp3Writer().write(text, model);
            Files.write(copy, UrlCredentials.removedFrom(text.toString()).getBytes(StandardCharsets.UTF_8));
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
                && module.getVersion().equals(artifact.getBaseVersion());
            if (isModule && artifact.getExtension().equals("pom")) {
                Deployment.whySkipped(module, library).ifPresent(why ->
                    undeployed.put(module, Unresolved.unpublished(Artifacts.coordinatesOf(artifact), why)));
                // For a module that is not built now, the repositories have what was last installed or deployed.
                return sourceOf(module) == null ? null : copies.computeIfAbsent(module, this::copyOf);
            }
        }
        return reactor == null ? null : reactor.findArtifact(artifact);
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return reactor == null ? Collections.emptyList() : reactor.findVersions(artifact);
    }
}
