package org.fugacity.generation.stream;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.lattice.Seed;

/** All that the configurations of a source are a function of. It names their folder, so that no others are served. */
public record Definition(List<String> lines) {
    public static final Definition EMPTY = new Definition(List.of());

    private static final String SEPARATOR = ": ";

    public Definition {
        lines = List.copyOf(lines);
    }

    public Definition with(String key, String value) {
        return with(new Definition(List.of(key + SEPARATOR + value)));
    }

    /** Twelve digits, so that the name does not hang on how a JVM rounds a logarithm or prints a number. */
    public Definition with(String key, double value) {
        return with(
                key,
                new BigDecimal(value)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    /** Unchanged if there is no value. */
    public Definition with(String key, Optional<Double> value) {
        return value.map(number -> with(key, number.doubleValue())).orElse(this);
    }

    Definition with(String key, Seed seed) {
        return with(key, HexFormat.of().toHexDigits(seed.key()));
    }

    Definition with(Definition more) {
        return new Definition(Stream.concat(lines.stream(), more.lines.stream()).toList());
    }

    Definition without(Set<String> keys) {
        return new Definition(lines.stream()
                .filter(line -> keys.stream().noneMatch(key -> line.startsWith(key + SEPARATOR)))
                .toList());
    }

    Set<String> keys() {
        return lines.stream().map(line -> line.split(SEPARATOR, 2)[0]).collect(Collectors.toSet());
    }

    public double number(String key) {
        return Double.parseDouble(value(key).orElseThrow());
    }

    public Optional<String> value(String key) {
        return lines.stream()
                .filter(line -> line.startsWith(key + SEPARATOR))
                .map(line -> line.substring((key + SEPARATOR).length()))
                .findFirst();
    }

    /** The lines that the other lacks. */
    List<String> beyond(Definition other) {
        return lines.stream().filter(line -> !other.lines.contains(line)).toList();
    }

    String text() {
        return String.join("\n", lines);
    }

    String hash() {
        return HexFormat.of().toHexDigits(Seed.of(0).derive(text()).key());
    }
}
