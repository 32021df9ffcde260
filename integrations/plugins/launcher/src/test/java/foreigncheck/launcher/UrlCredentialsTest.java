package foreigncheck.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class UrlCredentialsTest {
    @Test
    void credentialsLeaveEveryUrlOfAMessage() {
        for (String given : new String[] {"me:secret", "token", "me:p@ss", "me@acme.com:a%2Fb", "me:a/b", "me:a b"}) {
            String url = "https://" + given + "@example.org:8443/maven";
            assertEquals(Optional.of(given), UrlCredentials.of(url));
            assertEquals("Not in (https://example.org:8443/maven) or 'https://example.org:8443/maven'",
                UrlCredentials.removedFrom("Not in (" + url + ") or '" + url + "'"));
        }
    }

    @Test
    void anAtSignBehindTheHostStays() {
        for (String text : new String[] {"http://example.org:80/a@b", "http://example.org lacks a:b:1@jar",
            "http://[::1]:80/a@b", "file:///home/me@acme/maven", "<url>http://a:${port}</url><email>a@b</email>"}) {
            assertEquals(text, UrlCredentials.removedFrom(text));
        }
    }
}
