package foreigncheck.maven;

import java.util.Objects;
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

        /** Central's and Nexus's plugins take the place of Maven's own as extensions, or by an execution. */
        boolean takesOver(MavenProject module) {
            Plugin found = module.getPlugin(plugin);
            return this != DEPLOY && found != null && (found.isExtensions() || !found.getExecutions().isEmpty());
        }

        /** The value in an execution comes first. Null if it is not set. */
        Xpp3Dom setting(MavenProject module, String name) {
            Plugin found = module.getPlugin(plugin);
            return found == null ? null : Stream.concat(found.getExecutions().stream(), Stream.of(found))
                .map(holder -> (Xpp3Dom) holder.getConfiguration()).filter(Objects::nonNull)
                .map(configuration -> configuration.getChild(name)).filter(Objects::nonNull).findFirst().orElse(null);
        }

        /** The plugins that take over ignore the switch of Maven's own. */
        boolean isSetIn(MavenProject module) {
            Xpp3Dom value = setting(module, parameter);
            String text = value == null ? module.getProperties().getProperty(property) : value.getValue();
            boolean counts = this != DEPLOY || Stream.of(values()).noneMatch(other -> other.takesOver(module));
            return counts && ("true".equals(text) || "releases".equals(text));
        }
    }

    private static boolean isExcludedFromCentral(MavenProject module) {
        Xpp3Dom list = Skip.CENTRAL.setting(module, "excludeArtifacts");
        return list != null && Stream.concat(Stream.of(list), Stream.of(list.getChildren())).map(Xpp3Dom::getValue)
            .filter(Objects::nonNull).flatMap(names -> Stream.of(names.trim().split("\\s*,\\s*")))
            .anyMatch(module.getArtifactId()::equals);
    }

    /** A switch that {@code library} has too says nothing: the build may deploy in another way, or not at all. */
    static Optional<String> whySkipped(MavenProject sibling, MavenProject library) {
        String subject = "The module " + sibling.getArtifactId();
        if (isExcludedFromCentral(sibling) && !isExcludedFromCentral(library)) {
            return Optional.of(subject + " is in excludeArtifacts.");
        }
        return Stream.of(Skip.values()).filter(skip -> skip.isSetIn(sibling) && !skip.isSetIn(library))
            .findFirst().map(skip -> subject + " sets " + skip.property + ".");
    }
}
