package foreigncheck.gradle.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void whatSeveralTasksSetAlikeCountsOnce() {
        List<String> deny = Arrays.asList("--deny", "a");
        assertEquals(Arrays.asList("--deny", "a", "--deny", "b"),
            Options.joined(Arrays.asList(deny, deny, Arrays.asList("--deny", "b"))));
    }

    @Test
    void aDefaultListIsKnownInAnyOrder() {
        assertTrue(Option.IGNORED_PACKAGES.isDefault(Arrays.asList("org.jetbrains.annotations", "kotlin", "java")));
        assertFalse(Option.IGNORED_PACKAGES.isDefault(Collections.emptyList()));
    }
}
