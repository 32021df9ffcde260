package foreigncheck.gradle.consumers;

import foreigncheck.gradle.classpath.Graph;
import foreigncheck.gradle.compat.Failures;
import foreigncheck.gradle.compat.Verification;
import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.variants.Variant;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.invocation.Gradle;

/**
 * Fetches single files from the build's repositories, as they are published there. Once the configuration cache has
 * stored it, it has only what was asked for before.
 */
final class Downloads {
    /** A release in Gradle's own cache never changes, so the daemon's next build need not ask for it again. */
    private static final Map<String, Answer> LASTING = new ConcurrentHashMap<>();

    private final transient Variant library;
    private final Map<String, Answer> answers = new HashMap<>();

    /** It has a file or a version, or else a failure. */
    static final class Answer {
        File file;
        String version;
        String failure;
        /** Whether a repository has not answered. */
        boolean isOutage;
        /** Whether an included build has the very version, and so is likely to be published with this build. */
        boolean isOfIncludedBuild;

        private Answer failed(Throwable error) {
            failure = Failures.causeOf(error);
            isOutage = Failures.isOutage(error);
            return this;
        }
    }

    Downloads(Variant library) {
        this.library = library;
    }

    /** It has none of the locks and resolution rules of the project's own configurations. */
    static Configuration detached(Project project) {
        return Verification.skippedIn(project, project.getConfigurations().detachedConfiguration());
    }

    /** Has the configuration choose variants as the library's compile classpath does. */
    @SuppressWarnings("unchecked")
    static Configuration likeLibrary(Variant library) {
        Configuration configuration = detached(library.project);
        AttributeContainer attributes = library.compile().getAttributes();
        for (Attribute<?> key : attributes.keySet()) {
            configuration.getAttributes().attribute((Attribute<Object>) key, attributes.getAttribute(key));
        }
        return configuration;
    }

    private static DependencyResult edgeOf(Configuration single) {
        return Graph.of(single).getRoot().getDependencies().iterator().next();
    }

    private Configuration asking(Configuration single, String notation, boolean ignoresIncludedBuilds) {
        single.getDependencies().add(library.project.getDependencies().create(notation));
        if (ignoresIncludedBuilds) {
            Versions.ignoreIncludedBuilds(single);
        }
        return single;
    }

    /** Gradle chooses a variant even for one file. A BOM has none that fits a library. */
    private Configuration resolve(String notation, boolean ignoresIncludedBuilds) {
        Configuration single = asking(likeLibrary(library), notation, ignoresIncludedBuilds);
        if (edgeOf(single) instanceof UnresolvedDependencyResult && !Failures.isOutage(failureOf(single))) {
            single = asking(detached(library.project), notation, ignoresIncludedBuilds);
        }
        if (edgeOf(single) instanceof UnresolvedDependencyResult) {
            throw new GradleException("Cannot resolve " + notation, failureOf(single));
        }
        return single;
    }

    private static Throwable failureOf(Configuration single) {
        return ((UnresolvedDependencyResult) edgeOf(single)).getFailure();
    }

    private static ResolvedComponentResult selectedBy(Configuration single) {
        return ((ResolvedDependencyResult) edgeOf(single)).getSelected();
    }

    private void download(String module, String version, String notation, Answer answer) {
        Configuration single = resolve(notation, false);
        ResolvedComponentResult selected = selectedBy(single);
        if (!(selected.getId() instanceof ModuleComponentIdentifier) && selected != Graph.of(single).getRoot()) {
            answer.isOfIncludedBuild = selected.getModuleVersion().getVersion().equals(version);
            single = resolve(notation, true);
            selected = selectedBy(single);
        }
        if (!(selected.getId() instanceof ModuleComponentIdentifier)
            || !selected.getModuleVersion().getVersion().equals(version)) {
            throw new GradleException("No release of " + module + " has the version " + version + ".");
        }
        answer.file = single.getSingleFile();
    }

    private boolean lasts(Answer answer) {
        Gradle gradle = library.project.getGradle();
        return answer.file != null && answer.file.isFile() && !answer.file.getName().contains("SNAPSHOT")
            && answer.file.toPath().startsWith(gradle.getGradleUserHomeDir().toPath())
            && gradle.getIncludedBuilds().isEmpty() && !gradle.getStartParameter().isRefreshDependencies();
    }

    private Answer ask(String question, java.util.function.Consumer<Answer> fill) {
        String key = library.project.getRootDir() + " " + question;
        Answer known = LASTING.get(key);
        if (known != null && lasts(known)) {
            return known;
        }
        Answer answer = new Answer();
        try {
            Verification.quietly(library.project, () -> {
                fill.accept(answer);
                return answer;
            });
        } catch (RuntimeException error) {
            return answer.failed(error);
        }
        if (lasts(answer)) {
            LASTING.put(key, answer);
        }
        return answer;
    }

    /** Null if the configuration cache has not stored the answer. */
    private Answer answer(String question, java.util.function.Consumer<Answer> fill) {
        if (library != null && !answers.containsKey(question)) {
            answers.put(question, ask(question, fill));
        }
        Answer answer = answers.get(question);
        return answer == null || answer.file != null && !answer.file.exists() ? null : answer;
    }

    /** The version that Gradle chooses for a range, or for {@code latest.release}. */
    Answer chooseVersion(String module, String selector) {
        return answer("version of " + module + ":" + selector, answer -> answer.version =
            selectedBy(resolve(module + ":" + selector + "@pom", true)).getModuleVersion().getVersion());
    }

    /** The version counts as it is written, as it does for Maven. */
    Answer fetch(String module, String version, String classifier, String extension) {
        String notation = module + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier) + "@" + extension;
        return answer(notation, answer -> download(module, version, notation, answer));
    }
}
