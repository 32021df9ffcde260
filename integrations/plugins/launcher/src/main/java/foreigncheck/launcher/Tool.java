package foreigncheck.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;

/** The command's file, which this jar carries, and the place to which files are unpacked. */
public final class Tool {
    private static final Properties ABOUT = about();
    public static final String VERSION = ABOUT.getProperty("version");
    /** The one that the plugins are published under. */
    public static final String GROUP = ABOUT.getProperty("group");
    /** Of the command's file. */
    public static final String DIGEST = ABOUT.getProperty("digest");
    /** It is also the version of the artifact that has Node. */
    public static final String NODE_VERSION = ABOUT.getProperty("node");

    private Tool() {
    }

    private static Properties about() {
        try (InputStream stream = Tool.class.getResourceAsStream("tool.properties")) {
            Properties properties = new Properties();
            properties.load(stream);
            return properties;
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** SHA-256 of the binary. Null for a platform that has none. */
    static String nodeDigest(String platform) {
        return ABOUT.getProperty("node." + platform);
    }

    static File script(File cache) throws IOException {
        File script = new File(cache, DIGEST + "/cli.cjs");
        if (!script.isFile()) {
            try (InputStream stream = Tool.class.getResourceAsStream("cli.cjs")) {
                unpack(stream, script);
            }
        }
        return script;
    }

    /** The file gets its name last, so that no other thread or build can see a part of it. */
    static void unpack(InputStream content, File target) throws IOException {
        Path folder = Files.createDirectories(target.toPath().getParent());
        Path partial = folder.resolve(target.getName() + "." + java.util.UUID.randomUUID() + ".partial");
        try {
            Files.copy(content, partial);
            partial.toFile().setExecutable(true, false);
            if (!target.isFile()) {
                Files.move(partial, target.toPath(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException error) {
            // Windows does not replace a file that a faster build is already running. That file is as good.
            if (!target.isFile()) {
                throw error;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
