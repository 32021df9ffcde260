package foreigncheck.gradle.publishing;

import foreigncheck.gradle.compat.Versions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.publish.maven.MavenPublication;

/**
 * Kotlin's plugin has a pom name the JVM artifact of a multiplatform sibling, in the place of its root. It learns that
 * name from a task of the sibling, so a pom that is written before the tasks have run still has the root.
 */
final class MultiplatformRoots {
    private static final String ROOT = "kotlinMultiplatform";
    private static final String KEEPS_ROOTS = "kotlin.mpp.keepMppDependenciesIntactInPoms";

    private MultiplatformRoots() {
    }

    private static boolean replacesRoots(Project project, MavenPublication publication) {
        boolean hasKotlin = Stream.of("jvm", "multiplatform", "android")
            .anyMatch(kind -> project.getPluginManager().hasPlugin("org.jetbrains.kotlin." + kind));
        return hasKotlin && !publication.getName().equals(ROOT) && !Versions.isIsolated(project)
            && !"true".equals(String.valueOf(project.findProperty(KEEPS_ROOTS)));
    }

    static String replace(String pom, String group, String root, String target) {
        String before = "(<dependency>\\s*<groupId>" + Pattern.quote(group) + "</groupId>\\s*<artifactId>)";
        return pom.replaceAll(before + Pattern.quote(root) + "<", "$1" + Matcher.quoteReplacement(target) + "<");
    }

    private static String replaceRootOf(Project sibling, String pom) {
        List<MavenPublication> all = Publication.allOf(sibling);
        MavenPublication root = all.stream().filter(one -> one.getName().equals(ROOT)).findFirst().orElse(null);
        if (root == null) {
            return pom;
        }
        List<MavenPublication> ofJvm = all.stream().filter(one -> one != root && Publication.hasJar(one))
            .collect(Collectors.toList());
        return ofJvm.isEmpty() ? pom
            : replace(pom, root.getGroupId(), root.getArtifactId(), ofJvm.get(0).getArtifactId());
    }

    /** The text of the pom as it will be published. */
    static String replacedIn(String pom, Project project, MavenPublication publication) {
        String text = pom;
        if (replacesRoots(project, publication)) {
            for (Project sibling : project.getRootProject().getAllprojects()) {
                if (sibling != project && sibling.getState().getExecuted()) {
                    text = replaceRootOf(sibling, text);
                }
            }
        }
        return text;
    }
}
