package foreigncheck.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compares the foreign classes in the module's API with their baseline, and checks what consumers get. */
@Mojo(name = "check", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true,
    defaultPhase = LifecyclePhase.VERIFY)
public final class CheckMojo extends ForeignCheckMojo {
    @Override
    List<String> command() {
        return withExtraArguments("check");
    }
}
