package foreigncheck.launcher;

import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonWriter;
import java.io.File;
import java.io.IOException;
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

    /** Reads a JSON object. The library for that is relocated, so no other module can call it. */
    public static BuildInfo parse(String json) throws IOException {
        try {
            return new BuildInfo().putAll(JsonParser.object().from(json));
        } catch (JsonParserException error) {
            throw new IOException(error.getMessage(), error);
        }
    }

    public Object get(String key) {
        return values.get(key);
    }

    public BuildInfo putAll(Map<?, ?> others) {
        others.forEach((key, value) -> put(key.toString(), value));
        return this;
    }

    /** The value as maps, lists, strings, booleans and integers. */
    private static Object plain(Object value) {
        if (value instanceof Map) {
            return plain(new BuildInfo().putAll((Map<?, ?>) value));
        }
        if (value instanceof BuildInfo) {
            Map<String, Object> object = new LinkedHashMap<>(((BuildInfo) value).values);
            object.replaceAll((key, item) -> plain(item));
            return object;
        }
        if (value instanceof Collection) {
            return ((Collection<?>) value).stream().map(BuildInfo::plain).collect(Collectors.toList());
        }
        if (value instanceof File) {
            return ((File) value).getAbsolutePath();
        }
        return value instanceof Boolean || value instanceof Integer ? value : value.toString();
    }

    @Override
    public String toString() {
        return JsonWriter.string(plain(this));
    }
}
