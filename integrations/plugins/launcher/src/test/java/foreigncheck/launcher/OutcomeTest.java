package foreigncheck.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    @Test
    void keepsWarningsApartFromTheFailure() {
        Outcome outcome = new Outcome(2, "report\n", "warning: stale\nerror: broken\n");
        assertEquals(Collections.singletonList("stale"), outcome.warnings);
        assertEquals("error: broken\nreport", outcome.failure);
    }

    @Test
    void namesTheExitCodeOfASilentFailure() {
        assertEquals("foreign-check ended with exit code 137", new Outcome(137, "", "").failure);
    }
}
