package foreigncheck.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code doubts} of a description: what a plugin cannot know, so that the command reports it as unchecked. */
public final class Doubts {
    private final Map<String, BuildInfo> byText = new TreeMap<>();

    /** {@code kind} is a wording in src/problems/unchecked.ts. {@code name} may be null. */
    public Doubts add(String kind, String name, String why) {
        byText.put(why, new BuildInfo().put("kind", kind).put("name", name).put("why", why));
        return this;
    }

    public Doubts addAll(Doubts others) {
        byText.putAll(others.byText);
        return this;
    }

    public boolean isEmpty() {
        return byText.isEmpty();
    }

    public boolean has(String kind) {
        return byText.values().stream().anyMatch(doubt -> doubt.get("kind").equals(kind));
    }

    public List<BuildInfo> describe() {
        return new ArrayList<>(byText.values());
    }
}
