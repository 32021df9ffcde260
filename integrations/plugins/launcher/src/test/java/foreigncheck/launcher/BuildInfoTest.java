package foreigncheck.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class BuildInfoTest {
    @Test
    void writesJson() {
        BuildInfo info = new BuildInfo().put("text", "\"\\\n\u00e9").put("absent", null).put("on", true)
            .put("items", Arrays.asList(Scope.API, Collections.singletonMap("a", "b")));
        assertEquals("{\"text\":\"\\\"\\\\\\n\u00e9\",\"on\":true,\"items\":[\"api\",{\"a\":\"b\"}]}",
            info.toString());
    }
}
