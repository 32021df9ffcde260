package foreigncheck.gradle.variants;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class VariantTest {
    @Test
    void onlyAWholeWordMakesAConfigurationOptional() {
        assertTrue(Variant.isNamedOptional("providedCompile"));
        assertTrue(Variant.isNamedOptional("optional"));
        assertFalse(Variant.isNamedOptional("unprovidedImplementation"));
        assertFalse(Variant.isNamedOptional("filesystemMainImplementation"));
    }
}
