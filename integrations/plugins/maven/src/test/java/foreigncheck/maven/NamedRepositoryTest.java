package foreigncheck.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import org.apache.maven.plugin.MojoExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedRepositoryTest {
    @Test
    void aFolderBecomesAUrl(@TempDir File folder) throws MojoExecutionException {
        String url = folder.toURI().toString();
        assertEquals(url, NamedRepository.urlOf(folder.getPath()));
        assertEquals(url, NamedRepository.urlOf(url));
        assertEquals("https://example.org/maven", NamedRepository.urlOf("https://example.org/maven"));
        assertThrows(MojoExecutionException.class, () -> NamedRepository.urlOf(new File(folder, "absent").getPath()));
    }
}
