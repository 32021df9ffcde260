package foreigncheck.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Runs the command on one module. */
public final class Launcher {
    private final String node;
    private final File root;
    private final File cache;
    private Consumer<String> steps = step -> { };

    /**
     * Node is probed and started in {@code root}, the folder of the whole build, because a version manager's shim
     * answers by its folder. {@code named} may be null. {@code resolve} fetches Node's archive, if that is needed.
     */
    public Launcher(String named, File root, File cache, Callable<File> resolve) throws IOException {
        node = new Node(root, cache).find(named, resolve);
        this.root = root;
        this.cache = cache;
    }

    /** A long command says what it is doing while it runs. */
    public Launcher showingSteps(Consumer<String> show) {
        steps = show;
        return this;
    }

    private static File write(File file, String text) throws IOException {
        return Files.write(file.toPath(), text.getBytes(StandardCharsets.UTF_8)).toFile();
    }

    /**
     * Makes one report of the {@code parts}, which the command {@code report} has printed for each module.
     * {@code accept} is what a user runs to accept the findings of all modules.
     */
    public Outcome report(String tool, Collection<String> parts, String accept, File buildFolder) throws IOException {
        BuildInfo report = new BuildInfo().put("parts", parts)
            .put("folder", new File(buildFolder, "reports/foreign-check"));
        BuildInfo info = new BuildInfo().put("tool", tool).put("name", root.getName()).put("folder", root)
            .put("buildFolder", buildFolder).put("classes", Collections.emptyList())
            .put("sourceRoots", Collections.emptyList()).put("settings", new BuildInfo()).put("report", report)
            .put("commands", new BuildInfo().put("accept", accept));
        return run(Collections.singletonList("report"), info, root, new File(buildFolder, "foreign-check/report"));
    }

    /** {@code arguments} start with the command's name. It runs in {@code folder}, with its files in {@code work}. */
    public Outcome run(List<String> arguments, BuildInfo info, File folder, File work) throws IOException {
        Files.createDirectories(work.toPath());
        // The page of an earlier run must not outlast one that ends without a result.
        for (String extension : info.get("reportPath") == null ? new String[0] : new String[] {".html", ".sarif"}) {
            Files.deleteIfExists(Paths.get(info.get("reportPath") + extension));
        }
        String described = info.put("root", root).toString();
        List<String> words = new ArrayList<>(arguments);
        words.addAll(Arrays.asList("--build-info", write(new File(work, "build.json"), described).getPath()));
        BuildInfo request = new BuildInfo().put("folder", folder.isDirectory() ? folder : work).put("arguments", words);
        try {
            List<String> command = Arrays.asList(node, Tool.script(cache).getPath(), "--serve");
            Outcome outcome = Servers.ask(command, root, request, steps);
            write(new File(work, "answer.json"), outcome.json);
            return outcome;
        } catch (InterruptedException error) {
            Thread.currentThread().interrupt();
            throw new IOException("foreign-check was interrupted", error);
        }
    }
}
