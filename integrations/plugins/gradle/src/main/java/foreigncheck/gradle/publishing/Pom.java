package foreigncheck.gradle;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a pom that Gradle has generated says of dependencies. */
final class Pom {
    private static final String MARKER = "published-with-gradle-metadata";

    /** Whether Gradle's users read the module metadata in its place. */
    final boolean hasModuleMetadata;
    /** Whether more than this file decides what users get. */
    final boolean isIncomplete;
    final List<Entry> dependencies;
    final List<Entry> managed;

    /** One {@code <dependency>}. What it leaves out is empty. */
    static final class Entry {
        final String module;
        final String version;
        final String classifier;
        final String scope;
        final boolean isOptional;
        final List<String> exclusions;

        private Entry(Element element) {
            module = moduleOf(element);
            version = text(element, "version").replaceFirst("^RELEASE$", "latest.release")
                .replaceFirst("^LATEST$", "latest.integration");
            classifier = text(element, "type").equals("test-jar") ? "tests" : text(element, "classifier");
            scope = text(element, "scope");
            isOptional = text(element, "optional").equals("true");
            exclusions = below(element, "exclusions", "exclusion").map(Pom::moduleOf).collect(Collectors.toList());
        }

        boolean isCompiledAgainst() {
            return !isOptional && (scope.isEmpty() || scope.equals("compile"));
        }
    }

    Pom(File file) throws IOException, ParserConfigurationException, SAXException {
        Element root = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file).getDocumentElement();
        hasModuleMetadata = children(root, Comment.class).anyMatch(comment -> comment.getData().contains(MARKER));
        dependencies = below(root, "dependencies", "dependency").map(Entry::new).collect(Collectors.toList());
        managed = below(root, "dependencyManagement", "dependencies", "dependency").map(Entry::new)
            .collect(Collectors.toList());
        isIncomplete = below(root, "parent").count() + below(root, "profiles", "profile", "dependencies").count() > 0
            || Stream.concat(dependencies.stream(), managed.stream())
                .anyMatch(entry -> (entry.module + entry.version).contains("${"));
    }

    private static <T> Stream<T> children(Element parent, Class<T> type) {
        NodeList nodes = parent.getChildNodes();
        return Stream.iterate(0, index -> index + 1).limit(nodes.getLength()).map(nodes::item)
            .filter(type::isInstance).map(type::cast);
    }

    private static Stream<Element> below(Element start, String... path) {
        Stream<Element> found = Stream.of(start);
        for (String name : path) {
            found = found.flatMap(one -> children(one, Element.class)).filter(one -> one.getTagName().equals(name));
        }
        return found;
    }

    private static String text(Element parent, String name) {
        return below(parent, name).map(element -> element.getTextContent().trim()).findFirst().orElse("");
    }

    private static String moduleOf(Element element) {
        return text(element, "groupId") + ":" + text(element, "artifactId");
    }

    /** That of the dependency, or else the managed one. */
    Optional<String> versionOf(String module) {
        return Stream.concat(dependencies.stream(), managed.stream())
            .filter(entry -> entry.module.equals(module) && !entry.version.isEmpty()).map(entry -> entry.version)
            .findFirst();
    }

    /** Only that of the dependency. With {@code versionMapping} the module metadata has the same. */
    Optional<String> declaredVersionOf(String module) {
        return dependencies.stream().filter(entry -> entry.module.equals(module) && !entry.version.isEmpty())
            .map(entry -> entry.version).findFirst();
    }
}
