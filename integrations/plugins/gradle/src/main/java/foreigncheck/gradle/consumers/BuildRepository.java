package foreigncheck.gradle.consumers;

import foreigncheck.gradle.publishing.Publication;
import foreigncheck.gradle.publishing.Siblings;
import foreigncheck.launcher.BuildInfo;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.ArtifactResolver;
import org.eclipse.aether.impl.VersionRangeResolver;
import org.eclipse.aether.impl.VersionResolver;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.resolution.VersionResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.VersionScheme;
import org.gradle.api.publish.maven.MavenArtifact;

/** What Maven's resolver sees in the place of repositories: the build's publications, then what Gradle can fetch. */
final class BuildRepository implements ArtifactResolver, VersionResolver, VersionRangeResolver {
    private static final VersionScheme VERSIONS = new GenericVersionScheme();

    /** The siblings that were asked for and are not published, by their coordinates. */
    final Map<String, BuildInfo> unpublished = new LinkedHashMap<>();
    private final Siblings siblings;
    private final Downloads downloads;
    private final Set<String> doubts;
    private boolean hasUnknownPom;

    BuildRepository(Siblings siblings, Downloads downloads, Set<String> doubts) {
        this.siblings = siblings;
        this.downloads = downloads;
        this.doubts = doubts;
    }

    /** Whether every pom that was asked for is as consumers will find it. */
    boolean isExact() {
        return !hasUnknownPom && downloads.ofIncludedBuilds.isEmpty();
    }

    private File pomOf(Publication sibling) throws IOException {
        siblings.faultOf(sibling, doubts).ifPresent(fault -> unpublished.put(sibling.coordinates(), fault));
        File pom = sibling.pom(doubts);
        hasUnknownPom |= sibling.exists && pom == null;
        return Optional.ofNullable(pom).orElseThrow(() -> new IOException(sibling.coordinates() + " has no pom."));
    }

    /** The jar of a sibling is not built yet. */
    File fileOf(Artifact artifact) throws IOException {
        Publication sibling = siblings.find(Artifacts.coordinatesOf(artifact));
        String classifier = artifact.getClassifier();
        if (sibling == null) {
            String module = Artifacts.moduleOf(artifact);
            return downloads.fetch(module, artifact.getVersion(), classifier, artifact.getExtension());
        }
        if (artifact.getExtension().equals("pom")) {
            return pomOf(sibling);
        }
        return sibling.archive(classifier).map(MavenArtifact::getFile).orElseThrow(() -> new IOException(
            "The publication of " + sibling.project.getDisplayName() + " has no jar with "
                + (classifier.isEmpty() ? "an empty classifier." : "the classifier " + classifier + ".")));
    }

    @Override
    public ArtifactResult resolveArtifact(RepositorySystemSession session, ArtifactRequest request)
        throws ArtifactResolutionException {
        Artifact artifact = request.getArtifact();
        ArtifactResult result = new ArtifactResult(request);
        try {
            return result.setArtifact(artifact.setFile(fileOf(artifact)));
        } catch (IOException error) {
            result.addException(new ArtifactNotFoundException(artifact, null, error.getMessage()));
            throw new ArtifactResolutionException(Collections.singletonList(result), error.getMessage(),
                result.getExceptions().get(0));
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

    /** Maven's words for the newest version, in Gradle's. */
    static String selectorOf(String version) {
        return version.replaceFirst("^RELEASE$", "latest.release").replaceFirst("^LATEST$", "latest.integration");
    }

    /** Of a range, only the version that Gradle chooses is offered. */
    @Override
    public VersionRangeResult resolveVersionRange(RepositorySystemSession session, VersionRangeRequest request)
        throws VersionRangeResolutionException {
        String asked = request.getArtifact().getVersion();
        VersionRangeResult result = new VersionRangeResult(request);
        try {
            result.setVersionConstraint(VERSIONS.parseVersionConstraint(asked));
            boolean isFixed = result.getVersionConstraint().getRange() == null && selectorOf(asked).equals(asked);
            String module = Artifacts.moduleOf(request.getArtifact());
            String version = isFixed ? asked : downloads.chooseVersion(module, selectorOf(asked));
            return result.addVersion(VERSIONS.parseVersion(version));
        } catch (InvalidVersionSpecificationException | IOException error) {
            throw new VersionRangeResolutionException(result.addException(error));
        }
    }
}
