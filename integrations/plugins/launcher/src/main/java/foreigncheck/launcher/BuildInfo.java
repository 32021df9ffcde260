package foreigncheck.launcher;

import java.io.File;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A JSON object for the command's {@code --build-info}. src/project/builds/info.ts defines its keys. */
public final class BuildInfo {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Takes a string, file, boolean, integer, collection, map or nested object. Null leaves the key out. */
    public BuildInfo put(String key, Object value) {
        if (value != null) {
            values.put(key, value);
        }
        return this;
    }

    public BuildInfo putAll(Map<?, ?> others) {
        others.forEach((key, value) -> put(key.toString(), value));
        return this;
    }

    private static String json(Object value) {
        if (value instanceof Boolean || value instanceof Integer || value instanceof BuildInfo) {
            return value.toString();
        }
        if (value instanceof Map) {
            return new BuildInfo().putAll((Map<?, ?>) value).toString();
        }
        if (value instanceof Collection) {
            return ((Collection<?>) value).stream().map(BuildInfo::json).collect(Collectors.joining(",", "[", "]"));
        }
        StringBuilder text = new StringBuilder("\"");
        for (char unit : (value instanceof File ? ((File) value).getAbsolutePath() : value.toString()).toCharArray()) {
            boolean isPlain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
            text.append(isPlain ? String.valueOf(unit) : String.format("\\u%04x", (int) unit));
        }
        return text.append('"').toString();
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
            .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
            .collect(Collectors.joining(",", "{", "}"));
    }
}
