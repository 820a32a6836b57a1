package org.fugacity.pipeline.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Parses one YAML document into a tree with line numbers. Anchors and merge keys are resolved; a repeated key is an error. */
public final class YamlReader {
    static final int MAX_DEPTH = 32;
    static final int MAX_VALUES = 500_000;
    /** Long text counts as several values, since aliases could repeat it too. */
    private static final int CHARACTERS_PER_VALUE = 100;

    private static final Pattern DECIMAL_COMMAS =
            Pattern.compile("\\[\\s*(?:-?\\d++(?:,\\d++)?[,;]\\s++)++-?\\d++(?:,\\d++)?\\s*]");
    private static final Pattern DIGITS_AROUND_COMMA = Pattern.compile("\\d,\\d");

    private final String text;
    private final EventParser parser;
    private final IntFunction<Place> places;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int deepest;

    /** A node, and what it adds to the counts wherever an alias repeats it. */
    private record Anchored(Node node, int values, int height) {}

    private YamlReader(String text, EventParser parser, IntFunction<Place> places) {
        this.text = text;
        this.parser = parser;
        this.places = places;
    }

    public static Node read(Path file, Notices notices) {
        return parse(YamlText.read(file, notices), line -> new Place(file.toString(), Math.max(1, line)));
    }

    /** Parses text that has no lines of its own, such as a default or an option's value. */
    public static Node parse(String text, Place place) {
        return parse(text, line -> place);
    }

    private static Node parse(String text, IntFunction<Place> places) {
        try (EventParser parser = EventParser.of(text)) {
            return new YamlReader(text, parser, places).document();
        } catch (JsonProcessingException e) {
            throw syntaxError(e, text, places);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        if (next() == null) {
            return new Node.Scalar("", false, places.apply(1));
        }
        Node root = value(0);
        while (next() != null) {
            Node more = value(0);
            if (!more.isBlank()) {
                throw more.place()
                        .error("a second YAML document begins here", "Remove the line '---' above, or split the file.");
            }
        }
        return root;
    }

    private @Nullable JsonToken next() throws IOException {
        try {
            return parser.nextToken();
        } catch (IllegalArgumentException e) {
            // The scanner lets these through for an escape or a tag that is out of range.
            throw places.apply(parser.currentLocation().getLineNr())
                    .error(
                            "is not valid YAML: " + e.getMessage(),
                            "Put text with a backslash or an exclamation mark in single quotes.",
                            e);
        }
    }

    private Node value(int depth) throws IOException {
        Event event = parser.event();
        Place place = here();
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAnchor());
            if (anchored == null) {
                throw place.error(
                        "*" + alias.getAnchor() + " refers to no anchor above it",
                        "Put a glob that begins with * in quotes, or define the anchor with & first.");
            }
            count(anchored.values, depth + anchored.height, place);
            return anchored.node.at(place);
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        count(
                event instanceof ScalarEvent scalar ? 1 + scalar.getValue().length() / CHARACTERS_PER_VALUE : 1,
                depth,
                place);
        refuseForeignTag(event, place);
        Node node = event instanceof ScalarEvent scalar
                ? new Node.Scalar(scalar.getValue(), !scalar.isPlain(), place)
                : parser.currentToken() == JsonToken.START_ARRAY ? sequence(depth, place) : mapping(depth, place);
        if (event instanceof NodeEvent named && named.getAnchor() != null) {
            anchors.put(named.getAnchor(), new Anchored(node, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private static void refuseForeignTag(Event event, Place place) {
        String tag = event instanceof ScalarEvent scalar
                ? scalar.getTag()
                : event instanceof CollectionStartEvent start ? start.getTag() : null;
        if (tag != null && !tag.matches("tag:yaml\\.org,2002:(str|int|float|bool|seq|map)")) {
            throw place.error(
                    "the YAML tag " + tag + " has no meaning in a pipeline",
                    "Remove it, or put text that begins with ! in quotes.");
        }
    }

    private Node sequence(int depth, Place place) throws IOException {
        Mark start = parser.event().getStartMark();
        var items = new ArrayList<Node>();
        while (next() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Node.Sequence(items, hasDecimalCommas(start, parser.event().getEndMark()), place);
    }

    private boolean hasDecimalCommas(Mark start, Mark end) {
        // Marks count code points, so after a character outside the basic plane the match merely fails.
        CharSequence typed = CharBuffer.wrap(text, start.getIndex(), Math.min(text.length(), end.getIndex()));
        return DECIMAL_COMMAS.matcher(typed).matches()
                && DIGITS_AROUND_COMMA.matcher(typed).find();
    }

    private Node mapping(int depth, Place place) throws IOException {
        var entries = new LinkedHashMap<String, Node>();
        while (next() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place keyPlace = here();
            next();
            Node earlier = entries.put(key, value(depth + 1).at(keyPlace));
            if (earlier != null) {
                String first = keyPlace.isInFile()
                        ? ", first on line " + earlier.place().line()
                        : "";
                throw keyPlace.error("the key '" + key + "' is given twice" + first, "Keep one of the two.");
            }
        }
        Node merged = entries.remove("<<");
        if (merged != null) {
            for (Node other : merged instanceof Node.Sequence several ? several.items() : List.of(merged)) {
                if (!(other instanceof Node.Mapping mapping)) {
                    throw merged.place()
                            .error(
                                    "<< merges keys and values, not " + other.describe(),
                                    "Give it an alias of a mapping, as in <<: *common.");
                }
                count(mapping.entries().size(), depth, place);
                mapping.entries().forEach(entries::putIfAbsent);
            }
        }
        return new Node.Mapping(entries, place);
    }

    private void count(int more, int depth, Place place) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw place.error(
                    "the nesting is deeper than the limit of " + MAX_DEPTH + " levels",
                    "Check the brackets and the indentation.");
        }
        if (values > MAX_VALUES) {
            throw place.error(
                    "with its aliases written out, the pipeline passes the limit of " + MAX_VALUES + " values",
                    "Use fewer nested aliases, and globs instead of long lists.");
        }
    }

    private Place here() {
        return places.apply(parser.event().getStartMark().getLine() + 1);
    }

    private static InputException syntaxError(JsonProcessingException e, String text, IntFunction<Place> places) {
        int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
        String problem = e.getOriginalMessage().lines().findFirst().orElse("");
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            problem = marked.getProblem();
            if (marked.getContextMark() != null && marked.getContextMark().getLine() + 1 != line) {
                problem += " (" + marked.getContext() + " that begins on line "
                        + (marked.getContextMark().getLine() + 1) + ")";
            }
        } else if (problem.startsWith("Expected a field name")) {
            problem = "a key must be a plain word";
        }
        String typed = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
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
        if (line.contains("\\")) {
            return "Put text with a backslash in single quotes.";
        }
        if (line.contains("*")) {
            return "Put a glob in quotes, and check the brackets.";
        }
        return "Check the indentation, the brackets and the quotes, and that a space follows each colon.";
    }
}
