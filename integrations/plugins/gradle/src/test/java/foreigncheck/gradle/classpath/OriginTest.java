package foreigncheck.gradle.classpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.File;
import org.junit.jupiter.api.Test;

class OriginTest {
    @Test
    void theClassifierIsWhatFollowsTheNameAndTheVersion() {
        Origin module = Origin.ofModule("g", "shop-log", "1.0-rc-1");
        assertEquals("", module.classifierOf(new File("shop-log-1.0-rc-1.jar")));
        assertEquals("test-fixtures", module.classifierOf(new File("shop-log-1.0-rc-1-test-fixtures.jar")));
        assertEquals("", Origin.ofModule("g", "shop-log", "unspecified").classifierOf(new File("shop-log.jar")));
        assertNull(module.classifierOf(new File("renamed.jar")));
    }
}
