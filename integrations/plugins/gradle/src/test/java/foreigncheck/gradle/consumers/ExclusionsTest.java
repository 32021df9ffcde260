package foreigncheck.gradle.consumers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ExclusionsTest {
    @Test
    void aWildcardCoversAGroupOrAName() {
        Exclusions excluded = Exclusions.NONE.and(Arrays.asList("g:*", "*:log"));
        assertTrue(excluded.cover("g:any"));
        assertTrue(excluded.cover("other:log"));
        assertFalse(excluded.cover("g.below:logs"));
    }
}
