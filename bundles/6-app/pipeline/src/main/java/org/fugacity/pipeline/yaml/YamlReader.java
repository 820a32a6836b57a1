package org.fugacity.pipeline.yaml;

import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Copies the tree that SnakeYAML composes into {@link Node}s, with aliases written out and merge keys resolved. */
public final class YamlReader {
    static final int MAX_DEPTH = 32;
    static final int MAX_VALUES = 500_000;
    /** Long text counts as several values, since aliases could repeat it too. */
    private static final int CHARACTERS_PER_VALUE = 100;

    private static final Pattern PLAIN_TAG =
            Pattern.compile("tag:yaml\\.org,2002:(str|int|float|bool|null|timestamp|merge|seq|map)");
    private static final Pattern DECIMAL_COMMAS =
            Pattern.compile("\\[\\s*(?:-?\\d++(?:,\\d++)?[,;]\\s++)++-?\\d++(?:,\\d++)?\\s*]");
    private static final Pattern DIGITS_AROUND_COMMA = Pattern.compile("\\d,\\d");

    private final String text;
    private final IntFunction<Place> places;
    private int values;

    private YamlReader(String text, IntFunction<Place> places) {
        this.text = text;
        this.places = places;
    }

    public static Node read(Path file) {
        return new YamlReader(YamlText.read(file), line -> new Place(file.toString(), line)).document();
    }

    /** Parses text that has no lines of its own, such as a default or an option's value. */
    public static Node parse(String text, Place place) {
        return new YamlReader(text, line -> place).document();
    }

    private Node document() {
        var options = new LoaderOptions();
        options.setCodePointLimit(YamlText.MAX_BYTES);
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_VALUES);
        var reader = new StreamReader(text);
        try {
            var composer = new Composer(new ParserImpl(reader, options), new Resolver(), options);
            Node root =
                    composer.checkNode() ? copy(composer.getNode(), 0) : new Node.Scalar("", false, places.apply(1));
            while (composer.checkNode()) {
                Node more = copy(composer.getNode(), 0);
                if (!more.isBlank()) {
                    throw more.place()
                            .error(
                                    "a second YAML document begins here",
                                    "Remove the line '---' above, or split the file.");
                }
            }
            return root;
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner throws the second for an escape or a tag that is out of range.
            throw syntaxError(e, reader.getLine() + 1);
        }
    }

    private Node copy(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Place place = places.apply(node.getStartMark().getLine() + 1);
        values += node instanceof ScalarNode scalar ? 1 + scalar.getValue().length() / CHARACTERS_PER_VALUE : 1;
        if (depth > MAX_DEPTH) {
            throw tooDeep(place);
        }
        if (values > MAX_VALUES) {
            throw place.error(
                    "with its aliases written out, the pipeline passes the limit of " + MAX_VALUES + " values",
                    "Use fewer nested aliases, and globs instead of long lists.");
        }
        if (!PLAIN_TAG.matcher(node.getTag().getValue()).matches()) {
            throw place.error(
                    "the YAML tag " + node.getTag() + " has no meaning in a pipeline",
                    "Remove it, or put text that begins with ! in quotes.");
        }
        if (node instanceof ScalarNode scalar) {
            return new Node.Scalar(scalar.getValue(), !scalar.isPlain(), place);
        }
        if (node instanceof SequenceNode list) {
            List<Node> items =
                    list.getValue().stream().map(item -> copy(item, depth + 1)).toList();
            return new Node.Sequence(items, hasDecimalCommas(list), place);
        }
        return new Node.Mapping(merged(entries((MappingNode) node, depth)), place);
    }

    private boolean hasDecimalCommas(SequenceNode list) {
        // Marks count code points, so after a character outside the basic plane the match merely fails.
        CharSequence typed = CharBuffer.wrap(
                text, list.getStartMark().getIndex(), list.getEndMark().getIndex());
        return DECIMAL_COMMAS.matcher(typed).matches()
                && DIGITS_AROUND_COMMA.matcher(typed).find();
    }

    private Map<String, Node> entries(MappingNode mapping, int depth) {
        var entries = new LinkedHashMap<String, Node>();
        for (NodeTuple entry : mapping.getValue()) {
            Place place = places.apply(entry.getKeyNode().getStartMark().getLine() + 1);
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw place.error("is not valid YAML: a key must be a plain word", remedy("", text));
            }
            Node earlier = entries.put(
                    key.getValue(), copy(entry.getValueNode(), depth + 1).at(place));
            if (earlier != null) {
                String first =
                        place.isInFile() ? ", first on line " + earlier.place().line() : "";
                throw place.error("the key '" + key.getValue() + "' is given twice" + first, "Keep one of the two.");
            }
        }
        return entries;
    }

    /** SnakeYAML's own merging would hide a key that is given twice. */
    private static Map<String, Node> merged(Map<String, Node> entries) {
        Node merged = entries.remove("<<");
        if (merged != null) {
            for (Node other : merged instanceof Node.Sequence several ? several.items() : List.of(merged)) {
                if (!(other instanceof Node.Mapping mapping)) {
                    throw merged.place()
                            .error(
                                    "<< merges keys and values, not " + other.describe(),
                                    "Give it an alias of a mapping, as in <<: *common.");
                }
                mapping.entries().forEach(entries::putIfAbsent);
            }
        }
        return entries;
    }

    private static InputException tooDeep(Place place) {
        return place.error(
                "the nesting is deeper than the limit of " + MAX_DEPTH + " levels",
                "Check the brackets and the indentation.");
    }

    private InputException syntaxError(RuntimeException e, int lineReached) {
        int line = lineReached;
        String problem = String.valueOf(e.getMessage());
        if (problem.startsWith("Nesting Depth")) {
            return tooDeep(places.apply(line));
        }
        if (e instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            problem =
                    marked.getProblem().replaceFirst("found undefined alias (.*)", "*$1 refers to no anchor above it");
            if (marked.getContextMark() != null && marked.getContextMark().getLine() + 1 != line) {
                problem += " (" + marked.getContext() + " that begins on line "
                        + (marked.getContextMark().getLine() + 1) + ")";
            }
        }
        String typed = text.lines().skip(line - 1).findFirst().orElse("");
        return places.apply(line).error("is not valid YAML: " + problem, remedy(typed, text), e);
    }

    private static String remedy(String line, String text) {
        if (line.startsWith("```")) {
            return "Remove the ``` lines that were copied with it.";
        }
        if (line.contains("\t")) {
            return "Replace the tab on this line with spaces; YAML does not indent with tabs.";
        }
        int space = text.indexOf('\u00A0');
        if (space >= 0) {
            return "Replace the non-breaking space on line "
                    + text.substring(0, space + 1).lines().count() + ", and any others, with an ordinary one.";
        }
        if (line.contains("\\") || line.contains("!")) {
            return "Put text with a backslash or an exclamation mark in single quotes.";
        }
        if (line.contains("*")) {
            return "Put a glob in quotes, and check the brackets.";
        }
        return "Check the indentation, the brackets and the quotes, and that a space follows each colon.";
    }
}
