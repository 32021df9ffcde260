package foreigncheck.gradle.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class FamilyTest {
    @Test
    void aFurtherCheckGetsAnUpdateAndAnAccept() {
        assertEquals(Arrays.asList("checkBeta", "updateBeta", "acceptBeta"), Family.ofFurther("checkBeta").taskNames());
        assertEquals(Arrays.asList("checks", "updateChecks", "acceptChecks"), Family.ofFurther("checks").taskNames());
    }

    @Test
    void aTaskRunsAfterThoseThatWriteWhatItReads() {
        Family family = Family.ofFurther("beta");
        assertEquals(Collections.emptyList(), family.writersBefore(Command.UPDATE));
        assertEquals(Collections.singletonList("updateBeta"), family.writersBefore(Command.ACCEPT));
        assertEquals(Arrays.asList("updateBeta", "acceptBeta"), family.writersBefore(Command.CHECK));
    }

    @Test
    void aLoneCheckIsItsOwnUpdate() {
        String commands = new Family("beta").commands(":core").toString();
        assertTrue(commands.contains("\"update\":\"gradle :core:beta \\\"-PforeignCheck.write=true"), commands);
        assertFalse(commands.contains("accept"), commands);
    }
}
