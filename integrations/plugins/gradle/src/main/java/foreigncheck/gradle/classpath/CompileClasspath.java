package foreigncheck.gradle.classpath;

import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.variants.Variant;
import foreigncheck.launcher.Scope;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.artifacts.component.ComponentSelector;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.component.ProjectComponentSelector;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.attributes.AttributeContainer;

/** What a variant is compiled against, with where each dependency is declared. */
public final class CompileClasspath {
    private final Variant variant;
    private final Dependencies all;
    private final Set<Origin> explained = new HashSet<>();
    private final Map<String, List<String>> aliases;

    private CompileClasspath(Variant variant) {
        this.variant = variant;
        all = new Dependencies(variant);
        aliases = Catalogs.aliasesIn(variant.project);
    }

    public static Dependencies of(Variant variant) {
        CompileClasspath classpath = new CompileClasspath(variant);
        variant.sources.forEach(set -> classpath.add(set.compile));
        classpath.all.files.from(variant.added);
        return classpath.all;
    }

    private static String nameOf(ComponentSelector selector) {
        return selector instanceof ModuleComponentSelector ? Graph.key((ModuleComponentSelector) selector)
            : ((ProjectComponentSelector) selector).getProjectPath();
    }

    private static Map<String, Configuration> declarationsIn(Configuration compile) {
        Map<String, Configuration> declared = new HashMap<>();
        for (Configuration configuration : compile.getHierarchy()) {
            for (Dependency one : configuration.getDependencies()) {
                declared.put(one instanceof ProjectDependency ? Versions.pathOf((ProjectDependency) one)
                    : Graph.key(one), configuration);
            }
        }
        return declared;
    }

    /** A further source set has the variant's own classes among its plain files. */
    private void add(Configuration compile) {
        boolean isOwn = compile == variant.compile();
        all.addResolved(variant, compile, false, id -> isOwn || Dependencies.isNoPlainFile(id));
        ResolvedComponentResult root = Graph.of(compile).getRoot();
        explained.add(all.originOf(root));
        Map<String, Configuration> declared = declarationsIn(compile);
        List<ResolvedDependencyResult> direct = Graph.edges(root).collect(Collectors.toList());
        for (ResolvedDependencyResult edge : direct) {
            Origin origin = all.originOf(edge.getSelected());
            Configuration declaring = declared.get(nameOf(edge.getRequested()));
            origin.aliases = aliases.get(origin.module());
            if (explained.add(origin) && declaring != null) {
                origin.declaredAs = declaring.getName();
                origin.scope = variant.scopeOf(declaring);
            }
        }
        direct.forEach(edge -> all.originOf(edge.getSelected()).platform = platformBehind(edge, direct));
        // What several dependencies bring comes with the one that gives consumers the most.
        direct.stream().map(ResolvedDependencyResult::getSelected)
            .sorted(Comparator.comparing(one -> all.originOf(one).scope, Comparator.nullsLast(Scope::compareTo)))
            .forEach(one -> explainBelow(one, all.originOf(one)));
    }

    private static String askedVersion(ResolvedDependencyResult edge) {
        return edge.getRequested() instanceof ModuleComponentSelector
            ? ((ModuleComponentSelector) edge.getRequested()).getVersion() : "";
    }

    private static boolean isPlatform(ResolvedDependencyResult edge) {
        AttributeContainer asked = edge.getRequested().getAttributes();
        return asked.keySet().stream().anyMatch(key -> String.valueOf(asked.getAttribute(key)).endsWith("platform"));
    }

    /** A platform may hand the question on to others. */
    private static boolean constrains(ResolvedComponentResult platform, ResolvedComponentResult module,
        Set<Object> seen) {
        return module.getDependents().stream().anyMatch(edge -> edge.isConstraint() && edge.getFrom().equals(platform))
            || seen.add(platform) && Graph.edges(platform)
                .anyMatch(edge -> constrains(edge.getSelected(), module, seen));
    }

    /** The declared platform that gives a declaration its version. Null if consumers get such a platform. */
    private Origin platformBehind(ResolvedDependencyResult edge, List<ResolvedDependencyResult> direct) {
        List<Origin> platforms = direct.stream().filter(other -> askedVersion(edge).isEmpty() && isPlatform(other))
            .filter(other -> constrains(other.getSelected(), edge.getSelected(), new HashSet<>()))
            .map(other -> all.originOf(other.getSelected())).filter(origin -> origin.scope != null)
            .collect(Collectors.toList());
        return platforms.stream().anyMatch(from -> from.scope == Scope.API) ? null
            : platforms.stream().findFirst().orElse(null);
    }

    private static boolean isRaised(ResolvedDependencyResult edge) {
        String asked = askedVersion(edge);
        return asked.matches("\\w[\\w.-]*") && edge.getSelected().getId() instanceof ModuleComponentIdentifier
            && !asked.equals(edge.getSelected().getModuleVersion().getVersion());
    }

    /** A multiplatform library is declared without the suffix of its JVM variant. */
    private void explainBelow(ResolvedComponentResult component, Origin direct) {
        Graph.edges(component).forEach(edge -> {
            ResolvedComponentResult below = edge.getSelected();
            Origin origin = all.originOf(below);
            if (!explained.add(origin)) {
                return;
            }
            Origin above = all.originOf(component);
            boolean isJvmArtifact = (above.module() + "-jvm").equals(origin.module());
            origin.root = isJvmArtifact ? above.coordinates : null;
            origin.aliases = aliases.get(isJvmArtifact ? above.module() : origin.module());
            if ((direct.module() + "-jvm").equals(origin.module())) {
                origin.declaredAs = direct.declaredAs;
                origin.scope = direct.scope;
            } else {
                origin.comesWith = direct.coordinates;
                origin.broughtAs = direct.scope;
                origin.isRaised = isRaised(edge);
            }
            explainBelow(below, direct);
        });
    }
}
