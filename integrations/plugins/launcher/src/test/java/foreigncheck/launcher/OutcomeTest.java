package foreigncheck.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.grack.nanojson.JsonObject;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    @Test
    void keepsWarningsApartFromTheFailure() {
        Outcome outcome = new Outcome(JsonObject.builder().value("exitCode", 2).value("report", "warning: a name\n")
            .array("warnings").value("stale").end().array("errors").value("broken").end().done());
        assertEquals(Collections.singletonList("stale"), outcome.warnings);
        assertEquals("broken\nwarning: a name", outcome.failure);
    }
}
