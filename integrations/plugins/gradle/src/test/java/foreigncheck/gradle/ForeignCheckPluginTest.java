package foreigncheck.gradle;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.gradle.api.GradleException;
import org.gradle.util.GradleVersion;
import org.junit.jupiter.api.Test;

class ForeignCheckPluginTest {
    @Test
    void anOldGradleIsRefusedInOneSentence() {
        GradleException refusal =
            assertThrows(GradleException.class, () -> ForeignCheckPlugin.refuseIfOld(GradleVersion.version("7.3.3")));
        assertEquals("foreign-check needs Gradle 7.4 or later, and this build uses Gradle 7.3.3.",
            refusal.getMessage());
        assertDoesNotThrow(() -> ForeignCheckPlugin.refuseIfOld(GradleVersion.version("7.4-rc-1")));
    }
}
