package foreigncheck.launcher;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Finds a Node.js: the one that is named, one on the PATH, or else the one in the build's repositories. */
public final class Node {
    private static final int OLDEST = 20;
    private static final boolean IS_WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final String FILE_NAME = IS_WINDOWS ? "node.exe" : "node";
    private static final Map<String, Integer> VERSIONS = new ConcurrentHashMap<>();

    private final File folder;
    private final File cache;

    /** {@code folder} is where it will run. */
    public Node(File folder, File cache) {
        this.folder = folder;
        this.cache = cache;
    }

    /** A shim may answer otherwise in the next build. */
    static void forgetProbes() {
        VERSIONS.clear();
    }

    /** The archive for this machine, as {@code group:artifact:version:classifier}. */
    public static String coordinates() {
        return Tool.GROUP + ":foreign-check-node:" + Tool.NODE_VERSION + ":" + platform();
    }

    /** The classifier for this machine. */
    public static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceAll("\\W.*", "");
        String processor = System.getProperty("os.arch").replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
        return system.replace("mac", "darwin").replace("windows", "win") + "-" + processor;
    }

    private String keyOf(String command) {
        return command + " " + new File(command).lastModified() + " " + folder;
    }

    /** Returns 0 for what does not run as Node. */
    private int majorVersion(String command) {
        return VERSIONS.computeIfAbsent(keyOf(command), key -> {
            try {
                Process process =
                    new ProcessBuilder(command, "--version").directory(folder).redirectErrorStream(true).start();
                process.getOutputStream().close();
                try (BufferedReader output = new BufferedReader(
                    new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
                    return output.lines().filter(line -> line.matches("v\\d{1,4}\\.\\d+\\..*"))
                        .map(line -> Integer.parseInt(line.substring(1, line.indexOf('.')))).findFirst().orElse(0);
                }
            } catch (IOException error) {
                return 0;
            }
        });
    }

    private static Stream<String> candidates() {
        return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
            .map(place -> new File(place.replace("\"", ""), FILE_NAME))
            .filter(file -> file.isAbsolute() && file.isFile()).map(File::getPath);
    }

    /** It exists if the last probe of this command in this folder has passed. */
    private File markOf(String command) {
        return new File(cache, "probed/" + UUID.nameUUIDFromBytes(keyOf(command).getBytes(StandardCharsets.UTF_8)));
    }

    private boolean passesProbe(String command) {
        boolean passes = majorVersion(command) >= OLDEST;
        if (passes) {
            markOf(command).mkdirs();
        } else {
            markOf(command).delete();
        }
        return passes;
    }

    /** Null if there is none that is new enough. */
    private String onPath() {
        return candidates().filter(this::passesProbe).findFirst().orElse(null);
    }

    /** Trusts an earlier probe, so that a build in which nothing has to be checked starts no process. */
    public boolean isLikelyOnPath() {
        return candidates().anyMatch(command -> markOf(command).exists()) || onPath() != null;
    }

    /** No build verifies this download, so the plugin does. */
    private static void unpack(ZipFile archive, File node) throws IOException {
        File unchecked = new File(node.getPath() + "." + UUID.randomUUID());
        try {
            Tool.unpack(archive.getInputStream(archive.getEntry(FILE_NAME)), unchecked);
            if (!Digests.of(unchecked).equals(Tool.nodeDigest(platform()))) {
                throw new IOException(archive.getName() + " does not hold the Node.js that foreign-check was released "
                    + "with, so it is not run. Delete that file, or install Node.js " + OLDEST + " or later.");
            }
            Tool.unpack(archive.getInputStream(archive.getEntry("LICENSE")), new File(node.getParentFile(), "LICENSE"));
            // Windows does not replace a file that a faster build is already running. That file is as good.
            if (!unchecked.renameTo(node) && !node.isFile()) {
                throw new IOException("Cannot write " + node);
            }
        } finally {
            Files.deleteIfExists(unchecked.toPath());
        }
    }

    private String unpacked(Callable<File> resolve) throws IOException {
        File node = new File(cache, "node-" + Tool.NODE_VERSION + "-" + platform() + "/" + FILE_NAME);
        if (node.isFile()) {
            return node.getPath();
        }
        File archive;
        try {
            archive = resolve.call();
        } catch (Exception error) {
            throw new IOException("foreign-check needs Node.js " + OLDEST + " or later, and none is on the PATH. "
                + "Install it, or give its path in the setting `node`. The plugin would download it instead if "
                + coordinates() + " were in a repository of the build.");
        }
        // One thread unpacks 100 MB while the others wait.
        synchronized (Node.class) {
            try (ZipFile zip = new ZipFile(archive)) {
                if (!node.isFile()) {
                    unpack(zip, node);
                }
            }
        }
        return node.getPath();
    }

    /** {@code named} may be null. {@code resolve} fetches the archive, and is called only if that is needed. */
    String find(String named, Callable<File> resolve) throws IOException {
        if (named == null) {
            String found = onPath();
            return found == null ? unpacked(resolve) : found;
        }
        if (majorVersion(named) < OLDEST) {
            throw new IOException("The setting `node` is " + named + ", which is no Node.js " + OLDEST + " or later.");
        }
        return named;
    }
}
