package foreigncheck.gradle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import foreigncheck.gradle.options.Option;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ForeignCheckExtensionTest {
    @Test
    void hasAGetterForEachOption() {
        Set<String> getters = Stream.of(ForeignCheckExtension.class.getDeclaredMethods()).map(Method::getName)
            .filter(name -> name.startsWith("get") && !name.equals("getLevels"))
            .map(name -> Character.toLowerCase(name.charAt(3)) + name.substring(4)).collect(Collectors.toSet());
        assertEquals(Stream.of(Option.values()).map(Option::key).collect(Collectors.toSet()), getters);
    }
}
