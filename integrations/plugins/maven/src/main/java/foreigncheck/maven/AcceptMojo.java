package foreigncheck.maven;

import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Packages the module, writes its baseline, and accepts what a check would still fail for. */
@Mojo(name = "accept", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
@Execute(phase = LifecyclePhase.PACKAGE, lifecycle = "without-tests")
public final class AcceptMojo extends ForeignCheckMojo {
    /** Accepts only these dependencies or problems, with commas between them. */
    @Parameter(property = "only")
    private String onlyFindings;

    /** Becomes a comment on what is accepted. */
    @Parameter(property = "reason")
    private String reason;

    @Override
    List<String> command() {
        List<String> words = withExtraArguments("accept");
        Optional.ofNullable(onlyFindings).ifPresent(names -> words.add("--only=" + names));
        Optional.ofNullable(reason).ifPresent(text -> words.add("--reason=" + text));
        return words;
    }
}
