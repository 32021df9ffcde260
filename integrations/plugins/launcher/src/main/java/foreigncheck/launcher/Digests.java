package foreigncheck.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Checksums of files. */
public final class Digests {
    private Digests() {
    }

    /** SHA-256 in hexadecimal, or {@code absent}. */
    public static String of(File file) {
        if (!file.isFile()) {
            return "absent";
        }
        try (DigestInputStream stream =
            new DigestInputStream(Files.newInputStream(file.toPath()), MessageDigest.getInstance("SHA-256"))) {
            byte[] buffer = new byte[1 << 14];
            for (int read = 0; read >= 0;) {
                read = stream.read(buffer);
            }
            return String.format("%064x", new BigInteger(1, stream.getMessageDigest().digest()));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        } catch (NoSuchAlgorithmException error) {
            throw new IllegalStateException(error);
        }
    }
}
