package foreigncheck.gradle.run;

import foreigncheck.launcher.Digests;
import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** A file outside the project goes by its name: its content is an input of its own, or that of a release. */
    static Object portable(Object value, Path folder) {
        if (value instanceof File) {
            Path path = ((File) value).toPath();
            if (path.startsWith(folder)) {
                return folder.relativize(path).toString().replace('\\', '/');
            }
            return path.getFileName() + (path.toString().contains("SNAPSHOT") ? " " + path.toFile().length() : "");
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

    public static String of(Request request, List<String> command, File work) throws IOException {
        Path folder = request.folder.toPath();
        List<Object> parts = new ArrayList<>(Arrays.asList(Tool.VERSION, Tool.DIGEST, request.name, command));
        for (Job job : request.jobs) {
            List<File> files = new StoredFiles(request, job, command, work).all();
            if (files == null) {
                return UUID.randomUUID().toString();
            }
            parts.addAll(Arrays.asList(portable(job.info(), folder), job.hasNothing()));
            for (File file : files) {
                parts.add(portable(file, folder) + " " + Digests.of(file));
            }
        }
        return parts.toString();
    }
}
