package foreigncheck.launcher;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A process of the command that answers one request after another. src/cli/serve.ts is its other side. */
final class Server {
    private static final int TRIES = 20;
    private static final int PAUSE_MS = 50;
    private static final int SECONDS_TO_END = 3;
    private static final String STEP = "step ";

    final List<String> command;
    /** Since when it has had no request, by {@link System#nanoTime}. */
    long idleSince;
    private final File log;
    private final Process process;
    private final DataInputStream answers;

    Server(List<String> command, File folder) throws IOException, InterruptedException {
        this.command = command;
        log = Files.createTempFile("foreign-check", ".log").toFile();
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder).redirectError(log);
        // The command opens no connection, and with this variable Node first spends 40 ms on certificates.
        builder.environment().remove("NODE_EXTRA_CA_CERTS");
        process = start(builder);
        answers = new DataInputStream(new BufferedInputStream(process.getInputStream()));
    }

    /** Linux refuses to run a file that was open for writing when another thread forked, for as long as that takes. */
    private static Process start(ProcessBuilder builder) throws IOException, InterruptedException {
        for (int left = TRIES; ; left--) {
            try {
                return builder.start();
            } catch (IOException error) {
                if (left == 0 || !String.valueOf(error.getMessage()).matches(".*error(=|: )26\\b.*")) {
                    throw error;
                }
                Thread.sleep(PAUSE_MS);
            }
        }
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int unit = answers.read(); unit != '\n'; unit = answers.read()) {
            if (unit == -1) {
                throw new EOFException();
            }
            line.append((char) unit);
        }
        return line.toString();
    }

    private String readText(String length) throws IOException {
        byte[] bytes = new byte[Integer.parseInt(length)];
        answers.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private Outcome exchange(BuildInfo request, Consumer<String> steps) throws IOException {
        process.getOutputStream().write((request + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        String line = readLine();
        // A version manager's shim may print something first.
        while (!line.matches("answer \\d+ \\d+ \\d+")) {
            if (line.startsWith(STEP)) {
                steps.accept(line.substring(STEP.length()));
            }
            line = readLine();
        }
        String[] words = line.split(" ");
        return new Outcome(Integer.parseInt(words[1]), readText(words[2]), readText(words[3]));
    }

    private IOException death() throws IOException, InterruptedException {
        String how = process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)
            ? "ended with exit code " + process.exitValue() : "stopped answering";
        String said = new String(Files.readAllBytes(log.toPath()), StandardCharsets.UTF_8).trim();
        return new IOException("The Node.js process of foreign-check " + how + ", so this module is not checked."
            + (said.isEmpty() ? "" : "\n" + said));
    }

    /** Another thread waits for the answer, because a read from a process cannot be interrupted. */
    Outcome ask(BuildInfo request, Consumer<String> steps) throws IOException, InterruptedException {
        FutureTask<Outcome> answer = new FutureTask<>(() -> exchange(request, steps));
        Thread reader = new Thread(answer, "foreign-check");
        reader.setDaemon(true);
        reader.start();
        try {
            return answer.get();
        } catch (ExecutionException error) {
            throw death();
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** An idle process ends by itself once its stdin is closed, and then saves V8's code for the next build. */
    void end(boolean isIdle) {
        try {
            if (isIdle) {
                process.getOutputStream().close();
                process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
            }
        } catch (IOException ended) {
            log.deleteOnExit();
        } catch (InterruptedException error) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
            log.delete();
        }
    }
}
