package foreigncheck.gradle.consumers;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.artifacts.ExcludeRule;
import org.gradle.api.artifacts.ModuleDependency;

/** The modules that are excluded on the way to a dependency, as {@code group:name} with wildcards. */
final class Exclusions {
    static final Exclusions NONE = new Exclusions(Collections.emptyList());
    private static final String ALL = "*:*";
    static final Exclusions EVERYTHING = new Exclusions(Collections.singletonList(ALL));

    private final List<String> patterns;

    private Exclusions(List<String> patterns) {
        this.patterns = patterns;
    }

    Exclusions and(Collection<String> more) {
        return new Exclusions(Stream.concat(patterns.stream(), more.stream()).collect(Collectors.toList()));
    }

    Exclusions andRules(Set<ExcludeRule> rules) {
        return and(rules.stream().map(rule -> Objects.toString(rule.getGroup(), "*") + ":"
            + Objects.toString(rule.getModule(), "*")).collect(Collectors.toList()));
    }

    Exclusions andThoseOf(ModuleDependency dependency) {
        return dependency.isTransitive() ? andRules(dependency.getExcludeRules()) : EVERYTHING;
    }

    boolean cover(String module) {
        String[] parts = module.split(":", 2);
        return Stream.of(ALL, module, parts[0] + ":*", "*:" + parts[1]).anyMatch(patterns::contains);
    }

    @Override
    public String toString() {
        return new TreeSet<>(patterns).toString();
    }

    ModuleDependency appliedTo(ModuleDependency dependency) {
        ModuleDependency copy = patterns.isEmpty() ? dependency : dependency.copy();
        patterns.forEach(pattern -> copy.exclude(ruleOf(pattern)));
        return copy;
    }

    /** As Gradle's {@code exclude} takes it. */
    static Map<String, String> ruleOf(String pattern) {
        Map<String, String> rule = new HashMap<>();
        rule.put("group", pattern.split(":", 2)[0]);
        rule.put("module", pattern.split(":", 2)[1]);
        return rule;
    }
}
