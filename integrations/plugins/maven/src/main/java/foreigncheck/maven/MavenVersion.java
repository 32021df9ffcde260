package foreigncheck.maven;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import org.apache.maven.execution.MavenSession;

/** What differs between Maven 3 and 4. */
final class MavenVersion {
    private MavenVersion() {
    }

    static boolean isFourOrLater(MavenSession session) {
        return !session.getSystemProperties().getProperty("maven.version", "3.").startsWith("3.");
    }

    /** Maven 4 puts a prefix before each line of System.out. Maven's daemon has no other way to the terminal. */
    static PrintStream plainOutput(MavenSession session) throws IOException {
        boolean isDaemon = System.getProperty("mvnd.home") != null;
        return isFourOrLater(session) && !isDaemon
            ? new PrintStream(new FileOutputStream(FileDescriptor.out), true, "UTF-8") : System.out;
    }
}
