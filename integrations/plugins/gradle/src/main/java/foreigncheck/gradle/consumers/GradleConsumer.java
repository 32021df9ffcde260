package foreigncheck.gradle;

import foreigncheck.launcher.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.DependencySubstitutions;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.ModuleVersionSelector;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.attributes.AttributeContainer;

/**
 * Resolves what a variant publishes as another build would: without the versions that the project's other dependencies,
 * its locks and its resolution rules choose. A detached configuration has none of those.
 */
final class SeparateConsumer {
    private final Variant library;
    private final Project project;
    private final boolean isMaven;
    private final Set<String> doubts;
    private final Configuration users;
    private final Siblings siblings;
    private final Map<String, Variant> publishedSiblings = new LinkedHashMap<>();
    private final Set<String> followed = new HashSet<>();
    private final Set<String> faults = new LinkedHashSet<>();

    SeparateConsumer(Variant library, boolean isMaven, Set<String> doubts) {
        this.library = library;
        this.isMaven = isMaven;
        this.doubts = doubts;
        project = library.project;
        users = project.getConfigurations().detachedConfiguration();
        siblings = new Siblings(project);
    }

    private ModuleDependency create(String notation) {
        return (ModuleDependency) project.getDependencies().create(notation);
    }

    private void addVariant(Variant variant, Exclusions excluded) {
        Pom pom = variant.pom(doubts);
        if (pom != null && variant.base == null && (isMaven || !pom.hasModuleMetadata)) {
            pom.dependencies.stream().filter(entry -> entry.isCompiledAgainst() && !excluded.cover(entry.module))
                .forEach(entry -> addFromPom(variant, pom, entry, excluded.and(entry.exclusions)));
        } else {
            addElements(variant, pom, excluded);
        }
    }

    private void addFromPom(Variant variant, Pom pom, Pom.Entry entry, Exclusions below) {
        Optional<String> stated = entry.version.isEmpty() ? pom.versionOf(entry.module) : Optional.of(entry.version);
        String version = stated.orElseGet(() -> importedVersion(pom, entry.module));
        Project sibling = siblings.find(entry.module, version);
        if (version == null) {
            faults.add(Dependencies.withoutVersion(entry.module));
        } else if (sibling != null) {
            addSibling(sibling, Versions.dependencyOn(project, sibling), below, entry.classifier.isEmpty());
        } else {
            String notation = (entry.module + ":" + version + ":" + entry.classifier).replaceFirst(":$", "");
            users.getDependencies().add(below.appliedTo(create(notation)));
            // Maven takes the nearest version, however high a farther one is.
            if (isMaven && variant == library) {
                users.getResolutionStrategy().force(entry.module + ":" + version);
            }
        }
    }

    /** The version that the pom's imported BOMs manage, or null. They reach no other dependency of a user. */
    private String importedVersion(Pom pom, String module) {
        Configuration managing = likeLibrary(project.getConfigurations().detachedConfiguration());
        managing.getDependencies().add(Exclusions.EVERYTHING.appliedTo(create(module)));
        pom.managed.stream().filter(entry -> entry.scope.equals("import")).forEach(bom -> {
            Project sibling = siblings.find(bom.module, bom.version);
            ModuleDependency notation =
                sibling == null ? create(bom.module + ":" + bom.version) : Versions.dependencyOn(project, sibling);
            if (sibling != null && !Publication.existsIn(sibling)) {
                faults.add(Outcome.unpublished(sibling.getDisplayName()));
            }
            managing.getDependencies().add(Versions.platform(project, notation));
        });
        return Graph.versions(managing).get(module);
    }

    /** {@code pom} may be null. It tells the versions that are published. */
    private void addElements(Variant variant, Pom pom, Exclusions excluded) {
        Exclusions below = excluded;
        for (Configuration declaring : variant.elements.getHierarchy()) {
            below = below.andRules(declaring.getExcludeRules());
        }
        for (Dependency dependency : variant.elements.getAllDependencies()) {
            if (dependency instanceof ProjectDependency) {
                addProject((ProjectDependency) dependency, excluded, below);
            } else if (!(dependency instanceof ExternalModuleDependency)) {
                users.getDependencies().add(dependency);
            } else if (!excluded.cover(Graph.key(dependency))) {
                ExternalModuleDependency declared = (ExternalModuleDependency) dependency;
                Optional<String> version = pom == null ? Optional.empty() : pom.declaredVersionOf(Graph.key(declared));
                users.getDependencies().add(below.appliedTo(version.filter(one -> !one.equals(declared.getVersion()))
                    .map(one -> Versions.withVersion(declared, one)).orElse(declared)));
            }
        }
        Versions.copyConstraints(variant.elements, users);
    }

    private void addProject(ProjectDependency dependency, Exclusions excluded, Exclusions below) {
        String path = Versions.pathOf(dependency);
        if (path.equals(project.getPath())) {
            return;
        }
        if (!library.publication.exists || Versions.isIsolated(project)) {
            users.getDependencies().add(below.appliedTo(dependency));
        } else if (!excluded.cover(Graph.key(dependency))) {
            addSibling(project.project(path), dependency, below.andThoseOf(dependency), Versions.isPlain(dependency));
        }
    }

    /** The main jar of a Java project is judged by its publication. Gradle resolves any other as it is offered. */
    private void addSibling(Project sibling, ModuleDependency dependency, Exclusions below, boolean isMainJar) {
        boolean isPublished = Publication.existsIn(sibling);
        // A further variant may be left out of the publication.
        if (!isPublished && library.base == null) {
            faults.add(Outcome.unpublished(sibling.getDisplayName()));
        }
        if (!isPublished || !isMainJar || !JavaVariants.isPlainJava(sibling)) {
            users.getDependencies().add(below.appliedTo(dependency));
        } else if (sibling != project && followed.add(sibling.getPath() + below)) {
            addVariant(publishedSiblings.computeIfAbsent(sibling.getPath(), path -> JavaVariants.main(sibling)), below);
        }
    }

    /** Where the script names a module of the same build, or leaves a version to a plugin. */
    private void addRules() {
        // Spring's plugin puts the managed versions into the pom. Other projects of the build manage them alike.
        boolean isManaged = !library.publication.exists || library.base != null
            || project.getPluginManager().hasPlugin("io.spring.dependency-management");
        DependencySubstitutions rules = users.getResolutionStrategy().getDependencySubstitution();
        Map<String, String> projects = new HashMap<>();
        Map<String, String> versions = new HashMap<>();
        for (ResolvedDependencyResult edge : Graph.declaredEdges(library.compile)) {
            if (!(edge.getRequested() instanceof ModuleComponentSelector)) {
                continue;
            }
            ModuleComponentSelector asked = (ModuleComponentSelector) edge.getRequested();
            Project sibling = Graph.projectOf(project, edge.getSelected());
            boolean isOwn = project.equals(Graph.projectOf(project, edge.getFrom()));
            if (sibling != null) {
                projects.put(asked.getDisplayName(), sibling.getPath());
            } else if (isManaged || !isOwn || asked.getGroup().equals("org.jetbrains.kotlin")) {
                versions.put(Graph.key(asked), edge.getSelected().getModuleVersion().getVersion());
            }
        }
        rules.all(dependency -> Optional.ofNullable(projects.get(dependency.getRequested().getDisplayName()))
            .ifPresent(path -> dependency.useTarget(rules.project(path))));
        users.getResolutionStrategy().eachDependency(dependency -> {
            ModuleVersionSelector asked = dependency.getRequested();
            String version = versions.get(asked.getGroup() + ":" + asked.getName());
            if (version != null && Objects.toString(asked.getVersion(), "").isEmpty()) {
                dependency.useVersion(version);
            }
        });
    }

    @SuppressWarnings("unchecked")
    private Configuration likeLibrary(Configuration configuration) {
        AttributeContainer attributes = library.compile.getAttributes();
        for (Attribute<?> key : attributes.keySet()) {
            configuration.getAttributes().attribute((Attribute<Object>) key, attributes.getAttribute(key));
        }
        Versions.skipVerification(project, configuration);
        return configuration;
    }

    Dependencies resolve() {
        // This resolves the compile classpath, and so lets plugins add their late dependencies first.
        addRules();
        for (Variant part = library; part != null; part = part.base) {
            addVariant(part, Exclusions.NONE);
        }
        Dependencies given = Dependencies.givenToUsers(library, likeLibrary(users));
        publishedSiblings.values().forEach(given::addSibling);
        faults.forEach(given::addFault);
        return given;
    }
}
