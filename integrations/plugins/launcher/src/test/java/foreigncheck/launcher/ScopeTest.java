package foreigncheck.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ScopeTest {
    @Test
    void onlyCompileReachesConsumers() {
        assertEquals(Scope.API, Scope.ofMaven("compile", false));
        assertEquals(Scope.RUNTIME, Scope.ofMaven("runtime", false));
        assertEquals(Scope.OPTIONAL, Scope.ofMaven("compile", true));
        assertEquals(Scope.OPTIONAL, Scope.ofMaven("provided", false));
        assertEquals(Scope.OPTIONAL, Scope.ofMaven("system", false));
    }
}
