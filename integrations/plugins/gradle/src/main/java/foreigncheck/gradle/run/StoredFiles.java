package foreigncheck.gradle.run;

import foreigncheck.launcher.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that a check reads beyond those that the build gives it. */
final class StoredFiles {
    /** Such a glob may come to match a file in any folder. */
    private static final Pattern WILDCARD_IN_FOLDER = Pattern.compile("[*?][^\"\\s]*/[^\"\\s]*\"");

    private final Request request;
    private final Job job;
    private final List<String> command;
    private final File work;
    private final List<File> configs = new ArrayList<>();

    StoredFiles(Request request, Job job, List<String> command, File work) {
        this.request = request;
        this.job = job;
        this.command = command;
        this.work = work;
        for (File folder = request.folder; folder != null; folder = folder.getParentFile()) {
            Stream.of(new File(folder, "foreign-check.json")).filter(File::isFile).forEach(configs::add);
        }
    }

    private static List<File> filesIn(File folder) {
        File[] files = folder.listFiles(File::isFile);
        return Stream.of(files == null ? new File[0] : files).sorted().collect(Collectors.toList());
    }

    private static List<File> namedIn(Path list) throws IOException {
        return Files.readAllLines(list).stream().map(File::new).collect(Collectors.toList());
    }

    /** All that decides which files the command reads, given that it has last read those in {@code named}. */
    private String stateOf(List<File> named) throws IOException {
        List<Object> parts = new ArrayList<>(Arrays.asList(Tool.DIGEST, command, job.info(), configs));
        List<File> archives = new ArrayList<>(job.files().get(0).getFiles());
        parts.add(filesIn(new File(request.folder, "api")));
        for (File file : new TreeSet<>(Stream.concat(named.stream(), configs.stream()).collect(Collectors.toList()))) {
            if (file.getName().matches(".*\\.(jar|aar|war|zip|jmod|class)")) {
                archives.add(file);
            } else if (file.isFile()) {
                String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1);
                parts.add(WILDCARD_IN_FOLDER.matcher(text).find() ? UUID.randomUUID() : text);
            }
        }
        archives.forEach(archive -> parts.add(filesIn(archive.getParentFile())));
        return UUID.nameUUIDFromBytes(parts.toString().getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** The command's last answer holds for as long as that state does. Null if the command cannot tell. */
    private List<File> asked() throws IOException {
        Path list = new File(work, "reads" + request.jobs.indexOf(job) + ".txt").toPath();
        Path state = new File(list + ".state").toPath();
        boolean isKnown = Files.exists(list) && Files.exists(state);
        if (isKnown && Files.readAllLines(state).contains(stateOf(namedIn(list)))) {
            return namedIn(list);
        }
        Files.deleteIfExists(list);
        Map<String, Object> more = new HashMap<>(Collections.singletonMap("readsFile", list.toFile()));
        more.put("listsReads", true);
        if (request.run(job, command, more, work).exitCode != 0 || !Files.exists(list)) {
            return null;
        }
        Files.write(state, Collections.singleton(stateOf(namedIn(list))));
        return namedIn(list);
    }

    /** A config file or a flag may name any file, so then the command is asked. Null if it cannot tell. */
    List<File> all() throws IOException {
        List<File> files = filesIn(new File(request.folder, "api"));
        if (job.hasNothing() || job.storedFiles.isEmpty() && request.extraArguments.isEmpty() && configs.isEmpty()) {
            return files;
        }
        List<File> named = asked();
        return named == null ? null : Stream.concat(files.stream(), named.stream()).collect(Collectors.toList());
    }
}
