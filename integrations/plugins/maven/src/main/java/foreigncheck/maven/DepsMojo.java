package foreigncheck.maven;

import java.util.Collections;
import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Packages the module, and says what consumers need of each dependency. */
@Mojo(name = "deps", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
@Execute(phase = LifecyclePhase.PACKAGE, lifecycle = "without-tests")
public final class DepsMojo extends ForeignCheckMojo {
    @Override
    List<String> command() {
        return Collections.singletonList("deps");
    }
}
