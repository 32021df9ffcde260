package foreigncheck.launcher;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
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

    final List<String> command;
    /** Since when it has had no request, by {@link System#nanoTime}. */
    long idleSince;
    private final File log;
    private final Process process;
    private final BufferedReader answers;

    Server(List<String> command, File folder) throws IOException, InterruptedException {
        this.command = command;
        log = Files.createTempFile("foreign-check", ".log").toFile();
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder).redirectError(log);
        // The command opens no connection, and with this variable Node first spends 40 ms on certificates.
        builder.environment().remove("NODE_EXTRA_CA_CERTS");
        process = start(builder);
        answers = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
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

    /** A version manager's shim may print something first. */
    private JsonObject nextMessage() throws IOException, JsonParserException {
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith("{")) {
                return JsonParser.object().from(line);
            }
        }
        throw new EOFException();
    }

    private Outcome exchange(BuildInfo request, Consumer<String> steps) throws IOException, JsonParserException {
        process.getOutputStream().write((request + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        JsonObject message = nextMessage();
        while (message.has("step")) {
            steps.accept(message.getString("step"));
            message = nextMessage();
        }
        return new Outcome(message);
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
