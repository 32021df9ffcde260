package foreigncheck.gradle.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every setting of the plugin, once. A new one needs a line here and a getter in ForeignCheckExtension. */
public enum Option {
    NON_PUBLIC_MARKERS(Kind.LIST),
    NON_PUBLIC_META_MARKERS(Kind.LIST),
    PUBLIC_MARKERS(Kind.LIST),
    INCLUDE(Kind.LIST),
    EXCLUDE(Kind.LIST),
    OMIT(Kind.LIST),
    IGNORED_PACKAGES(Kind.LIST, Arrays.asList("java", "kotlin", "org.jetbrains.annotations")),
    IGNORE(Kind.LIST),
    ALLOW(Kind.LIST),
    DENY(Kind.LIST),
    SKIP_MODULES(Kind.LIST),
    EXTRA_ARGUMENTS(Kind.LIST),
    BASELINE(Kind.SWITCH, true),
    COLLECT_USAGES(Kind.SWITCH),
    BY_DEPENDENCY(Kind.SWITCH),
    IGNORE_MODULE_INFO(Kind.SWITCH),
    ALLOW_EMPTY(Kind.SWITCH),
    FAIL_ON_HIDDEN_TYPES(Kind.SWITCH),
    FAIL_ON_UNLISTED_MODULES(Kind.SWITCH),
    /** The command knows the default, which depends on whether it runs in CI. */
    WRITE(Kind.SWITCH, null),
    CHECK_API_CLASSPATH(Kind.SWITCH),
    RULES(Kind.TEXT),
    NODE(Kind.TEXT),
    OUTPUT_FILE(Kind.FILE),
    MISSING_CLASSPATH_ENTRIES_OUTPUT_FILE(Kind.FILE),
    INPUTS(Kind.PATHS),
    CLASSPATH(Kind.PATHS),
    API_CLASSPATH(Kind.PATHS),
    SOURCE_ROOTS(Kind.PATHS);

    /** The type of an option's property. */
    enum Kind {
        LIST(Collections.emptyList()), SWITCH(false), TEXT(null), FILE(null), PATHS(null);

        private final Object empty;

        Kind(Object empty) {
            this.empty = empty;
        }
    }

    private static final Set<Option> OF_PLUGIN = EnumSet.of(EXTRA_ARGUMENTS, CHECK_API_CLASSPATH, NODE);

    final Kind kind;
    final Object byDefault;

    Option(Kind kind) {
        this(kind, kind.empty);
    }

    Option(Kind kind, Object byDefault) {
        this.kind = kind;
        this.byDefault = byDefault;
    }

    static List<Option> of(Kind kind) {
        return Stream.of(values()).filter(option -> option.kind == kind).collect(Collectors.toList());
    }

    /** Its name in a build script and in the config file: {@code byDependency} for BY_DEPENDENCY. */
    public String key() {
        String[] words = name().toLowerCase(Locale.ROOT).split("_");
        return words[0] + Stream.of(words).skip(1)
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1)).collect(Collectors.joining());
    }

    /** Whether the command takes it. The plugin acts on the others itself. */
    boolean isForCommand() {
        return !OF_PLUGIN.contains(this);
    }

    /** The order of a list does not count. */
    boolean isDefault(Object value) {
        return kind == Kind.LIST ? new HashSet<>((List<?>) value).equals(new HashSet<>((List<?>) byDefault))
            : Objects.equals(value, byDefault);
    }
}
