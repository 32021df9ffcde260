package foreigncheck.gradle.run;

import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** The settings of a check and the stored files that it reads, in words that are the same on every checkout. */
public final class Fingerprint {
    private Fingerprint() {
    }

    /** A file outside the project goes by its name: its content is an input of its own. */
    static Object portable(Object value, Path folder) {
        if (value instanceof File) {
            Path path = ((File) value).toPath();
            return path.startsWith(folder) ? folder.relativize(path).toString().replace('\\', '/') : path.getFileName();
        }
        if (value instanceof Map) {
            Map<Object, Object> map = new TreeMap<>((Map<?, ?>) value);
            map.remove("sibling");
            map.replaceAll((key, item) -> portable(item, folder));
            return map;
        }
        return value instanceof Collection
            ? ((Collection<?>) value).stream().map(item -> portable(item, folder)).collect(Collectors.toList()) : value;
    }

    private static String digest(File file) throws IOException {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file.toPath()));
            return Base64.getEncoder().encodeToString(hash);
        } catch (NoSuchAlgorithmException error) {
            throw new IllegalStateException(error);
        }
    }

    public static String of(Request request, List<String> command, File work) throws IOException {
        Path folder = request.folder.toPath();
        List<Object> parts = new ArrayList<>(Arrays.asList(Tool.VERSION, Tool.DIGEST, request.name, command));
        for (Job job : request.jobs) {
            List<File> files = new StoredFiles(request, job, command, work).all();
            // A result that is up to date prints nothing.
            if (files == null || request.leavesOutSubprojects) {
                return UUID.randomUUID().toString();
            }
            parts.addAll(Arrays.asList(portable(job.info(), folder), job.hasNothing()));
            for (File file : files) {
                parts.add(portable(file, folder) + " " + (file.isFile() ? digest(file) : "absent"));
            }
        }
        return parts.toString();
    }
}
