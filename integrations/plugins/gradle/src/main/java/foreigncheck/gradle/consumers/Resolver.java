package foreigncheck.gradle.consumers;

import foreigncheck.resolver.MavenConsumer;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.apache.maven.repository.internal.DefaultArtifactDescriptorReader;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.ArtifactDescriptorReader;
import org.eclipse.aether.impl.ArtifactResolver;
import org.eclipse.aether.impl.VersionRangeResolver;
import org.eclipse.aether.impl.VersionResolver;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.resolution.VersionResult;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.VersionScheme;

/** Maven's own resolver, which is packed into this plugin. It gets every file from the session's BuildRepository. */
@SuppressWarnings("deprecation")
final class Resolver implements ArtifactResolver, VersionResolver, VersionRangeResolver, ArtifactDescriptorReader {
    private static final VersionScheme VERSIONS = new GenericVersionScheme();
    private static final List<String> FOR_POMS =
        Arrays.asList("java.version", "java.home", "os.name", "os.arch", "os.version");
    private static final Resolver ONE = new Resolver();

    private final RepositorySystem system;
    private final DefaultArtifactDescriptorReader reader = new DefaultArtifactDescriptorReader();

    private Resolver() {
        org.eclipse.aether.impl.DefaultServiceLocator services = MavenRepositorySystemUtils.newServiceLocator();
        services.setServices(ArtifactResolver.class, this);
        services.setServices(VersionResolver.class, this);
        services.setServices(VersionRangeResolver.class, this);
        services.setServices(ArtifactDescriptorReader.class, this);
        reader.initService(services);
        system = services.getService(RepositorySystem.class);
    }

    /** The resolver insists on a local repository, but never uses it. */
    static MavenConsumer consumerOf(BuildRepository repository, Poms poms) {
        DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();
        FOR_POMS.forEach(name -> session.setSystemProperty(name, System.getProperty(name)));
        LocalRepository unused = new LocalRepository(new File("unused"), "simple");
        session.setLocalRepositoryManager(ONE.system.newLocalRepositoryManager(session, unused));
        session.getData().set(BuildRepository.class, repository);
        session.getData().set(Poms.class, poms);
        return new MavenConsumer(ONE.system, session, Collections.emptyList());
    }

    private static BuildRepository repositoryOf(RepositorySystemSession session) {
        return (BuildRepository) session.getData().get(BuildRepository.class);
    }

    @Override
    public ArtifactDescriptorResult readArtifactDescriptor(RepositorySystemSession session,
        ArtifactDescriptorRequest request) throws ArtifactDescriptorException {
        return ((Poms) session.getData().get(Poms.class)).read(reader, repositoryOf(session), session, request);
    }

    @Override
    public ArtifactResult resolveArtifact(RepositorySystemSession session, ArtifactRequest request)
        throws ArtifactResolutionException {
        Artifact artifact = request.getArtifact();
        ArtifactResult result = new ArtifactResult(request);
        try {
            return result.setArtifact(artifact.setFile(repositoryOf(session).fileOf(artifact)));
        } catch (ArtifactTransferException error) {
            result.addException(error);
            throw new ArtifactResolutionException(Collections.singletonList(result), error.getMessage(), error);
        }
    }

    @Override
    public List<ArtifactResult> resolveArtifacts(RepositorySystemSession session,
        Collection<? extends ArtifactRequest> requests) throws ArtifactResolutionException {
        List<ArtifactResult> results = new ArrayList<>();
        for (ArtifactRequest request : requests) {
            results.add(resolveArtifact(session, request));
        }
        return results;
    }

    @Override
    public VersionResult resolveVersion(RepositorySystemSession session, VersionRequest request) {
        return new VersionResult(request).setVersion(request.getArtifact().getVersion());
    }

    @Override
    public VersionRangeResult resolveVersionRange(RepositorySystemSession session, VersionRangeRequest request)
        throws VersionRangeResolutionException {
        String asked = request.getArtifact().getVersion();
        VersionRangeResult result = new VersionRangeResult(request);
        try {
            result.setVersionConstraint(VERSIONS.parseVersionConstraint(asked));
            boolean isFixed =
                result.getVersionConstraint().getRange() == null && BuildRepository.selectorOf(asked).equals(asked);
            String version = isFixed ? asked : repositoryOf(session).versionOf(request.getArtifact());
            return result.addVersion(VERSIONS.parseVersion(version));
        } catch (InvalidVersionSpecificationException | ArtifactTransferException error) {
            throw new VersionRangeResolutionException(result.addException(error));
        }
    }
}
