package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.Unresolved;
import foreigncheck.resolver.Artifacts;
import foreigncheck.resolver.Resolution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/** Goes from the artifacts that an audit is asked for to the modules that they stand for, and describes each once. */
final class AuditedModules {
    private static final int LIMIT = 2000;

    private final Releases releases;
    private final Contents contents;
    private final Consumer<String> steps;
    private final Deque<Candidate> waiting = new ArrayDeque<>();
    private final Set<String> named = new HashSet<>();
    private final Map<String, BuildInfo> modules = new LinkedHashMap<>();
    /** The modules that are to be judged, by the coordinates under which a consumer names them. */
    private final Map<Artifact, String> judged = new LinkedHashMap<>();
    private final List<String> withoutClasses = new ArrayList<>();

    private static final class Candidate {
        private final Artifact artifact;
        /** The BOM or aggregator that it belongs to. Null if it is asked for itself. */
        private final Artifact owner;

        Candidate(Artifact artifact, Artifact owner) {
            this.artifact = artifact;
            this.owner = owner;
        }
    }

    AuditedModules(Releases releases, Consumer<String> steps) {
        this.releases = releases;
        this.steps = steps;
        contents = releases.contents();
    }

    private static String nameOf(Artifact artifact) {
        String classifier = artifact.getClassifier();
        return Artifacts.coordinatesOf(artifact) + (classifier.isEmpty() ? "" : ":" + classifier);
    }

    private void enqueue(List<Artifact> artifacts, Artifact owner) {
        artifacts.stream().filter(artifact -> named.add(nameOf(artifact)))
            .forEach(artifact -> waiting.add(new Candidate(artifact, owner)));
    }

    private BuildInfo addModule(Artifact artifact, Artifact asked) {
        judged.putIfAbsent(Artifacts.parse(nameOf(artifact)), nameOf(asked));
        return addRow(artifact);
    }

    private BuildInfo addRow(Artifact artifact) {
        return modules.computeIfAbsent(nameOf(artifact), name -> new BuildInfo().put("name", name));
    }

    private void expand(ArtifactDescriptorResult pom, Artifact owner) {
        List<Artifact> members = owner == null ? Contents.membersOf(pom) : Contents.gatheredBy(pom, owner.getGroupId());
        enqueue(members, owner == null ? pom.getArtifact() : owner);
        if (modules.containsKey(nameOf(pom.getArtifact()))) {
            return;
        }
        if (owner != null) {
            withoutClasses.add(nameOf(pom.getArtifact()));
        } else if (members.isEmpty()) {
            addRow(pom.getArtifact()).put("fault", "no-classes");
        }
    }

    private void visit(Candidate candidate, ArtifactDescriptorResult pom) throws RepositoryException {
        Artifact artifact = pom.getArtifact();
        String relocatedFrom = pom.getRelocations().isEmpty() ? null : nameOf(candidate.artifact);
        if (contents.hasClasses(artifact)) {
            addModule(artifact, artifact).put("relocatedFrom", relocatedFrom);
            return;
        }
        Artifact jvm = contents.consumer.jvmArtifactOf(artifact);
        if (jvm != null) {
            judged.put(Artifacts.parse(nameOf(jvm)), nameOf(artifact));
            addRow(jvm).put("relocatedFrom", relocatedFrom).put("multiplatformRoot", nameOf(artifact))
                .put("isRootEmpty", !Contents.leadsTo(pom, jvm));
            return;
        }
        if (contents.promisesJar(artifact) && releases.hadClasses(artifact)) {
            releases.addPrevious(addModule(artifact, artifact));
        }
        expand(pom, candidate.owner);
    }

    private void addFault(Artifact artifact, RepositoryException error) {
        addRow(artifact).put("fault", Artifacts.isUnreachable(error) ? "unreachable" : "not-found")
            .put("message", Artifacts.messageOf(error));
    }

    /** A pom that is there and cannot be read, as for want of its parent, stops every consumer. */
    private void addUnreadPom(Candidate candidate, RepositoryException error) {
        Artifact artifact = candidate.artifact;
        boolean isAbsent = contents.consumer.pomFileOf(artifact) == null;
        // A module of another version is released apart, and may lie in another repository.
        boolean isPromised = candidate.owner != null && candidate.owner.getVersion().equals(artifact.getVersion());
        if (Artifacts.isUnreachable(error) || isAbsent && !isPromised) {
            addFault(artifact, error);
            return;
        }
        Resolution failed = isAbsent ? new Resolution() : contents.consumer.resolve(artifact);
        if (isAbsent) {
            failed.unresolved.add(Unresolved.onlyListed(nameOf(artifact), nameOf(candidate.owner) + " names it."));
        } else if (failed.unresolved.isEmpty()) {
            failed.unresolved.add(Unresolved.refused(nameOf(artifact), Artifacts.messageOf(error)));
        }
        addRow(artifact).put("consumers", Collections.singleton(failed.describe()));
    }

    private void visit(Candidate candidate) {
        ArtifactDescriptorResult pom;
        try {
            pom = contents.consumer.pomOf(candidate.artifact);
        } catch (RepositoryException error) {
            addUnreadPom(candidate, error);
            return;
        }
        try {
            visit(candidate, pom);
        } catch (RepositoryException error) {
            addFault(pom.getArtifact(), error);
        }
    }

    private void describeJudged(GradleRun gradle) throws MojoExecutionException {
        gradle.start(judged.values());
        for (Artifact artifact : judged.keySet()) {
            steps.accept("Resolving the dependencies of " + nameOf(artifact));
            List<String> warnings = new ArrayList<>();
            try {
                releases.warning(warnings::add).describe(artifact, addRow(artifact).put("warnings", warnings));
            } catch (RepositoryException error) {
                addFault(artifact, error);
            }
        }
        for (Map.Entry<Artifact, String> module : judged.entrySet()) {
            if (addRow(module.getKey()).get("fault") == null) {
                releases.addGradle(addRow(module.getKey()), module.getValue(), gradle);
            }
        }
    }

    /** The description of each module, by its name. */
    Map<String, BuildInfo> modules() {
        return modules;
    }

    /** As the key {@code audit} of the description has them. */
    BuildInfo describe(List<Artifact> asked, GradleRun gradle) throws MojoExecutionException {
        enqueue(asked, null);
        while (!waiting.isEmpty()) {
            if (named.size() > LIMIT + asked.size()) {
                throw new MojoExecutionException("An audit takes at most " + LIMIT + " modules, and these artifacts "
                    + "stand for more. Name some of the modules themselves in -Dartifact.");
            }
            Candidate next = waiting.remove();
            steps.accept("Resolving " + (named.size() - waiting.size()) + " of " + named.size() + ": "
                + nameOf(next.artifact));
            visit(next);
        }
        describeJudged(gradle);
        // An aggregator may name only others like it.
        if (modules.isEmpty()) {
            asked.forEach(artifact -> addRow(artifact).put("fault", "no-classes"));
        }
        return new BuildInfo().put("modules", modules.values()).put("withoutClasses", withoutClasses);
    }
}
