package foreigncheck.gradle.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static Object describedIn(String folder) {
        List<File> files = Arrays.asList(new File(folder, "api/a.foreign"), new File(folder + "-cache", "dep.jar"));
        return Fingerprint.portable(Collections.singletonMap("files", files), new File(folder).toPath()).toString();
    }

    @Test
    void isTheSameOnEveryCheckout() {
        assertEquals("{files=[api/a.foreign, dep.jar]}", describedIn("/one"));
        assertEquals(describedIn("/one"), describedIn("/two/deep"));
    }
}
