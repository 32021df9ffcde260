package foreigncheck.maven;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Whether a module is left out when the build deploys. */
final class Deployment {
    private Deployment() {
    }

    /** A parameter with which a plugin that deploys skips a module. */
    private enum Skip {
        DEPLOY("org.apache.maven.plugins:maven-deploy-plugin", "skip", "maven.deploy.skip"),
        CENTRAL("org.sonatype.central:central-publishing-maven-plugin", "skipPublishing", "skipPublishing"),
        NEXUS("org.sonatype.plugins:nexus-staging-maven-plugin", "skipNexusStagingDeployMojo",
            "skipNexusStagingDeployMojo");

        private final String plugin;
        private final String parameter;
        private final String property;

        Skip(String plugin, String parameter, String property) {
            this.plugin = plugin;
            this.parameter = parameter;
            this.property = property;
        }

        boolean isSetIn(MavenProject module) {
            Plugin found = module.getPlugin(plugin);
            Xpp3Dom configuration = found == null ? null : (Xpp3Dom) found.getConfiguration();
            Xpp3Dom value = configuration == null ? null : configuration.getChild(parameter);
            String text = value == null ? module.getProperties().getProperty(property) : value.getValue();
            return "true".equals(text) || "releases".equals(text);
        }
    }

    /** A switch that {@code library} has too says nothing: the build may deploy in another way, or not at all. */
    static Optional<String> whySkipped(MavenProject sibling, MavenProject library) {
        return Stream.of(Skip.values()).filter(skip -> skip.isSetIn(sibling) && !skip.isSetIn(library))
            .findFirst().map(skip -> "The module " + sibling.getArtifactId() + " sets " + skip.property + ".");
    }
}
