package foreigncheck.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class DeploymentTest {
    private static MavenProject moduleWith(String... properties) {
        MavenProject module = new MavenProject();
        module.setArtifactId("base");
        Stream.of(properties).forEach(name -> module.getProperties().setProperty(name, "true"));
        return module;
    }

    @Test
    void aSkippedSiblingIsNamedWithItsSwitch() {
        assertEquals(Optional.of("The module base sets maven.deploy.skip."),
            Deployment.whySkipped(moduleWith("maven.deploy.skip"), moduleWith()));
    }

    @Test
    void aSwitchThatTheLibraryHasTooSaysNothing() {
        MavenProject library = moduleWith("maven.deploy.skip");
        assertEquals(Optional.empty(), Deployment.whySkipped(moduleWith("maven.deploy.skip"), library));
        assertEquals(Optional.of("The module base sets skipPublishing."),
            Deployment.whySkipped(moduleWith("maven.deploy.skip", "skipPublishing"), library));
    }
}
