package foreigncheck.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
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

    private static MavenProject withCentral(MavenProject module, String excluded) {
        Xpp3Dom name = new Xpp3Dom("excludeArtifact");
        name.setValue(excluded);
        Xpp3Dom list = new Xpp3Dom("excludeArtifacts");
        list.addChild(name);
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        configuration.addChild(list);
        Plugin central = new Plugin();
        central.setGroupId("org.sonatype.central");
        central.setArtifactId("central-publishing-maven-plugin");
        central.setExtensions(true);
        central.setConfiguration(configuration);
        module.getBuild().addPlugin(central);
        return module;
    }

    @Test
    void centralsPluginHasAListOfItsOwnAndIgnoresMavensSwitch() {
        assertEquals(Optional.of("The module base is in excludeArtifacts."),
            Deployment.whySkipped(withCentral(moduleWith(), "base"), moduleWith()));
        assertEquals(Optional.empty(),
            Deployment.whySkipped(withCentral(moduleWith("maven.deploy.skip"), "other"), moduleWith()));
    }

    @Test
    void aSwitchThatTheLibraryHasTooSaysNothing() {
        MavenProject library = moduleWith("maven.deploy.skip");
        assertEquals(Optional.empty(), Deployment.whySkipped(moduleWith("maven.deploy.skip"), library));
        assertEquals(Optional.of("The module base sets skipPublishing."),
            Deployment.whySkipped(moduleWith("maven.deploy.skip", "skipPublishing"), library));
    }
}
