package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.resolver.MavenConsumer;
import foreigncheck.resolver.Resolution;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;

/** Resolves a module from the poms that are published, which the shade or flatten plugin may have replaced. */
final class Consumers {
    private final MavenSession session;
    private final RepositorySystem system;
    private final MavenProject library;
    private final Consumer<String> warn;

    Consumers(MavenSession session, RepositorySystem system, MavenProject library, Consumer<String> warn) {
        this.session = session;
        this.system = system;
        this.library = library;
        this.warn = warn;
    }

    /** A consumer does not have the module's files. */
    private static boolean isIgnoredByAll(Profile profile) {
        return profile.getActivation() != null && profile.getActivation().getFile() != null;
    }

    private static boolean isIgnoredByGradle(Profile profile) {
        Activation activation = profile.getActivation();
        return activation != null && !activation.isActiveByDefault()
            && (activation.getJdk() != null || activation.getOs() != null);
    }

    /** The parents of a module are among the build's projects too. */
    private boolean differsForGradle() {
        return session.getAllProjects().stream().flatMap(module -> module.getOriginalModel().getProfiles().stream())
            .anyMatch(profile -> isIgnoredByGradle(profile) && !profile.getDependencies().isEmpty());
    }

    private Resolution resolve(Predicate<Profile> isIgnored) {
        PublishedPoms poms = new PublishedPoms(session, library, isIgnored);
        UserRepositories chosen = new UserRepositories(session, library.getRemoteProjectRepositories());
        Resolution resolution = new MavenConsumer(system, chosen.session().setWorkspaceReader(poms), chosen.list)
            .resolve(new DefaultArtifact(library.getGroupId(), library.getArtifactId(), "jar", library.getVersion()));
        resolution.unresolved.addAll(0, poms.undeployed.values());
        return resolution;
    }

    /** For the command. */
    List<BuildInfo> describe() {
        Resolution ofMaven = resolve(Consumers::isIgnoredByAll);
        ofMaven.warnings.forEach(warn);
        if (!differsForGradle()) {
            return Collections.singletonList(ofMaven.describe());
        }
        Resolution ofGradle = resolve(profile -> isIgnoredByAll(profile) || isIgnoredByGradle(profile));
        return Arrays.asList(ofGradle.describe().put("tool", "Gradle"), ofMaven.describe().put("tool", "Maven"));
    }
}
