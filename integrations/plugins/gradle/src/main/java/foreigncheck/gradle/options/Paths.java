package foreigncheck.gradle.options;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;

/** A file collection that knows whether the build has set it, even to nothing. */
public final class Paths {
    public final ConfigurableFileCollection files;
    private final transient Object initial;
    private final transient Paths above;

    Paths(Project project, Callable<Object> byDefault) {
        this(project, byDefault, null);
    }

    Paths(Project project, Paths above) {
        this(project, () -> above.files, above);
    }

    private Paths(Project project, Callable<Object> initial, Paths above) {
        this.initial = initial;
        this.above = above;
        files = project.files(initial);
    }

    boolean isSetHere() {
        List<Object> sources = new ArrayList<>(files.getFrom());
        return sources.size() != 1 || sources.get(0) != initial;
    }

    boolean isSet() {
        return isSetHere() || above != null && above.isSet();
    }
}
