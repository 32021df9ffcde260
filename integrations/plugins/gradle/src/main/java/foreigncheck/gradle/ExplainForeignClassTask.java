package foreigncheck.gradle;

import java.util.Arrays;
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
    List<String> command() {
        if (className == null) {
            throw new GradleException("Name a class: gradle " + getPath() + " -PforeignClass=com.acme.Thing");
        }
        return Arrays.asList("explain", className);
    }
}
