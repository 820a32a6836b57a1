package org.fugacity.pipeline.yaml;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** An immutable YAML or JSON tree. Scalars stay as typed, since only the setting that takes one knows its type. */
public sealed interface Node {
    /** For the value of a key, the key's place. */
    Place place();

    Node at(Place place);

    /** What it is, for an error message. */
    String describe();

    /** Whether it is YAML's null. */
    default boolean isBlank() {
        return false;
    }

    static Scalar text(String text) {
        return new Scalar(text, true, Place.BUILT_IN);
    }

    static Scalar number(Number number) {
        return new Scalar(number.toString(), false, Place.BUILT_IN);
    }

    static Scalar truth(boolean truth) {
        return new Scalar(Boolean.toString(truth), false, Place.BUILT_IN);
    }

    static Sequence list(List<? extends Node> items) {
        return new Sequence(List.copyOf(items), false, Place.BUILT_IN);
    }

    static Sequence texts(Collection<String> texts) {
        return list(texts.stream().map(Node::text).toList());
    }

    static Mapping map() {
        return new Mapping(Map.of(), Place.BUILT_IN);
    }

    /** A single value. */
    record Scalar(String text, boolean quoted, Place place) implements Node {
        private static final int SHOWN = 60;

        @Override
        public Scalar at(Place other) {
            return new Scalar(text, quoted, other);
        }

        @Override
        public boolean isBlank() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }

        @Override
        public String describe() {
            return isBlank()
                    ? "nothing"
                    : "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
        }
    }

    /**
     * A list.
     *
     * @param decimalCommas whether it is spaced like [0,2, 0,4], which YAML reads as four whole numbers
     */
    record Sequence(List<Node> items, boolean decimalCommas, Place place) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public Sequence at(Place other) {
            return new Sequence(items, decimalCommas, other);
        }

        @Override
        public String describe() {
            return "a list";
        }
    }

    /** Keys and values, in the order given. */
    record Mapping(Map<String, Node> entries, Place place) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        public Mapping with(String key, Node value) {
            var more = new LinkedHashMap<>(entries);
            more.put(key, value);
            return new Mapping(more, place);
        }

        public Mapping with(String key, String text) {
            return with(key, text(text));
        }

        /** The entries whose keys pass. */
        public Mapping only(Predicate<String> kept) {
            var fewer = new LinkedHashMap<>(entries);
            fewer.keySet().removeIf(kept.negate());
            return new Mapping(fewer, place);
        }

        /** These entries, overridden by the other's at every depth. */
        public Mapping overlaid(Mapping other) {
            var merged = new LinkedHashMap<>(entries);
            other.entries.forEach((key, value) -> merged.merge(
                    key,
                    value,
                    (below, above) ->
                            below instanceof Mapping a && above instanceof Mapping b ? a.overlaid(b) : above));
            return new Mapping(merged, other.place);
        }

        /** The place of a dotted key, or of as much of it as is there. */
        public Place placeOf(String dottedKey) {
            String[] parts = dottedKey.split("\\.", 2);
            Node value = entries.get(parts[0]);
            if (value instanceof Mapping inner && parts.length == 2) {
                return inner.placeOf(parts[1]);
            }
            return value == null ? place : value.place();
        }

        @Override
        public Mapping at(Place other) {
            return new Mapping(entries, other);
        }

        @Override
        public String describe() {
            return "keys and values";
        }
    }
}
