package foreigncheck.gradle;

import foreigncheck.gradle.compat.Versions;
import foreigncheck.gradle.run.Command;
import java.util.Collections;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Reports on one class. */
@DisableCachingByDefault(because = "It has no outputs")
public class ExplainForeignClassTask extends ForeignCheckTask {
    private String className = Versions.gradleProperty(getProject(), "foreignClass");

    public ExplainForeignClassTask() {
        setDescription("Says why the class in -PforeignClass is listed or needed.");
    }

    @Option(option = "class", description = "The name of a class, or a pattern.")
    public void setClassName(String name) {
        className = name;
    }

    @Override
    Command command() {
        return Command.EXPLAIN;
    }

    @Override
    List<String> arguments() {
        if (className == null) {
            throw new GradleException("Name a class: gradle " + getPath() + " -PforeignClass=com.acme.Thing");
        }
        return Collections.singletonList(className);
    }
}
