package foreigncheck.launcher;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The processes of a build. There is at most one for each core, and an idle one ends soon. */
public final class Servers {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long SWEEP_MS = 1000;

    private static final Semaphore TURNS = new Semaphore(CORES, true);
    /** The one that was used last stands last. This list is also the lock for the fields below. */
    private static final List<Server> IDLE = new ArrayList<>();
    private static int busy;
    private static Thread sweeper;

    private Servers() {
    }

    private static void endIdle(Predicate<Server> which) {
        List<Server> ending;
        synchronized (IDLE) {
            ending = IDLE.stream().filter(which).collect(Collectors.toList());
            IDLE.removeAll(ending);
        }
        ending.forEach(server -> server.end(true));
    }

    /** For a build tool that says when a build has ended. */
    public static void endAll() {
        endIdle(server -> true);
        Node.forgetProbes();
    }

    private static boolean isSweeperNeeded() {
        synchronized (IDLE) {
            sweeper = IDLE.isEmpty() && busy == 0 ? null : sweeper;
            return sweeper != null;
        }
    }

    /** Runs for as long as there is a process. If the JVM ends first, the processes end with their stdin. */
    private static void sweep() {
        Thread atExit = new Thread(Servers::endAll);
        Runtime.getRuntime().addShutdownHook(atExit);
        try {
            while (isSweeperNeeded()) {
                Thread.sleep(SWEEP_MS);
                endIdle(server -> System.nanoTime() - server.idleSince > IDLE_NANOS);
            }
            Node.forgetProbes();
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (InterruptedException | IllegalStateException ending) {
            synchronized (IDLE) {
                sweeper = null;
            }
            endAll();
        }
    }

    /** Null if a new one has to be started. Idle ones of another command make room for that. */
    private static Server takeIdle(List<String> command) {
        endIdle(server -> !server.isAlive() || !server.command.equals(command));
        synchronized (IDLE) {
            busy++;
            if (sweeper == null) {
                sweeper = new Thread(Servers::sweep, "foreign-check sweeper");
                sweeper.setDaemon(true);
                sweeper.start();
            }
            int last = IDLE.size() - 1;
            return last >= 0 && IDLE.get(last).command.equals(command) ? IDLE.remove(last) : null;
        }
    }

    private static void release(Server server, boolean hasAnswered) {
        if (server != null && !hasAnswered) {
            server.end(false);
        }
        synchronized (IDLE) {
            busy--;
            if (hasAnswered) {
                server.idleSince = System.nanoTime();
                IDLE.add(server);
            }
        }
        TURNS.release();
    }

    /** A request is never sent twice: the first try may have written a baseline, so that the second would pass. */
    static Outcome ask(List<String> command, File folder, BuildInfo request, Consumer<String> steps)
        throws IOException, InterruptedException {
        TURNS.acquire();
        Server server = takeIdle(command);
        Outcome outcome = null;
        try {
            server = server == null ? new Server(command, folder) : server;
            outcome = server.ask(request, steps);
            return outcome;
        } finally {
            release(server, outcome != null);
        }
    }
}
