import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code Without JAR LIST} deletes the listed files from the jar, without packing the others anew. */
public final class Without {
    private Without() {
    }

    public static void main(String[] args) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
            for (String name : Files.readAllLines(Path.of(args[1]))) {
                if (!name.endsWith("/")) {
                    Files.delete(jar.getPath(name));
                }
            }
        }
    }
}
