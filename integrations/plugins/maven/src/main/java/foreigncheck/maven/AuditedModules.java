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
    private final List<String> withoutClasses = new ArrayList<>();

    private static final class Candidate {
        private final Artifact artifact;
        /** That of the BOM or aggregator which it belongs to. Null if it is asked for itself. */
        private final String group;

        Candidate(Artifact artifact, String group) {
            this.artifact = artifact;
            this.group = group;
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

    private void enqueue(List<Artifact> artifacts, String group) {
        artifacts.stream().filter(artifact -> named.add(nameOf(artifact)))
            .forEach(artifact -> waiting.add(new Candidate(artifact, group)));
    }

    private BuildInfo describeModule(Artifact artifact) throws RepositoryException {
        if (!modules.containsKey(nameOf(artifact))) {
            List<String> warnings = new ArrayList<>();
            modules.put(nameOf(artifact), releases.warning(warnings::add).describe(artifact).put("warnings", warnings));
        }
        return modules.get(nameOf(artifact)).put("name", nameOf(artifact));
    }

    private BuildInfo addRow(Artifact artifact) {
        return modules.computeIfAbsent(nameOf(artifact), name -> new BuildInfo().put("name", name));
    }

    private void expand(ArtifactDescriptorResult pom, String group) {
        List<Artifact> members = group == null ? Contents.membersOf(pom) : Contents.gatheredBy(pom, group);
        enqueue(members, group == null ? pom.getArtifact().getGroupId() : group);
        if (group != null) {
            withoutClasses.add(nameOf(pom.getArtifact()));
        } else if (members.isEmpty()) {
            addRow(pom.getArtifact()).put("fault", "no-classes");
        }
    }

    private void visit(Candidate candidate, ArtifactDescriptorResult pom) throws RepositoryException {
        Artifact artifact = pom.getArtifact();
        String relocatedFrom = pom.getRelocations().isEmpty() ? null : nameOf(candidate.artifact);
        if (contents.hasClasses(artifact)) {
            describeModule(artifact).put("relocatedFrom", relocatedFrom);
            return;
        }
        Artifact jvm = contents.consumer.jvmArtifactOf(artifact);
        if (jvm == null) {
            expand(pom, candidate.group);
        } else {
            describeModule(jvm.setFile(null)).put("relocatedFrom", relocatedFrom)
                .put("multiplatformRoot", nameOf(artifact));
        }
    }

    private void addFault(Artifact artifact, RepositoryException error) {
        addRow(artifact).put("fault", Artifacts.isUnreachable(error) ? "unreachable" : "not-found")
            .put("message", Artifacts.messageOf(error));
    }

    /** A pom that is there and cannot be read, as for want of its parent, stops every consumer. */
    private void addUnreadPom(Artifact artifact, RepositoryException error) {
        if (Artifacts.isUnreachable(error) || contents.consumer.pomFileOf(artifact) == null) {
            addFault(artifact, error);
        } else {
            Resolution failed = new Resolution();
            failed.unresolved.add(Unresolved.invalidPom(nameOf(artifact), Artifacts.messageOf(error)));
            addRow(artifact).put("consumers", Collections.singleton(failed.describe()));
        }
    }

    private void visit(Candidate candidate) {
        ArtifactDescriptorResult pom;
        try {
            pom = contents.consumer.pomOf(candidate.artifact);
        } catch (RepositoryException error) {
            addUnreadPom(candidate.artifact, error);
            return;
        }
        try {
            visit(candidate, pom);
        } catch (RepositoryException error) {
            addFault(pom.getArtifact(), error);
        }
    }

    /** As the key {@code audit} of the description has them. */
    BuildInfo describe(List<Artifact> asked) throws MojoExecutionException {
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
        // An aggregator may name only others like it.
        if (modules.isEmpty()) {
            asked.forEach(artifact -> addRow(artifact).put("fault", "no-classes"));
        }
        return new BuildInfo().put("modules", modules.values()).put("withoutClasses", withoutClasses);
    }
}
