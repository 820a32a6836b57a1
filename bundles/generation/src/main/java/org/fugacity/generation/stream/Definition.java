package org.fugacity.generation.stream;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.lattice.Seed;

/** All that the configurations of a source are a function of. It names their folder, so that no others are served. */
public record Definition(List<String> lines) {
    public static final Definition EMPTY = new Definition(List.of());

    private static final String FILE = "definition.txt";
    private static final String SEPARATOR = ": ";

    public Definition {
        lines = List.copyOf(lines);
    }

    public Definition with(String key, String value) {
        return new Definition(Stream.concat(lines.stream(), Stream.of(key + SEPARATOR + value))
                .toList());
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

    Path folder(Path parent) {
        return parent.resolve(HexFormat.of()
                .toHexDigits(Seed.of(0).derive(String.join("\n", lines)).key()));
    }

    /** Makes the folder. Several processes may do so at once, since they write the same bytes. */
    void publish(Path parent) throws IOException {
        Files.createDirectories(folder(parent));
        Files.writeString(
                folder(parent).resolve(FILE),
                String.join("\n", lines) + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
    }

    /** If only other definitions have been generated here: the nearest one's folder, and what has changed since. */
    Optional<String> supersedes(Path parent) throws IOException {
        if (!Files.isDirectory(parent) || Files.exists(folder(parent))) {
            return Optional.empty();
        }
        var reasons = new ArrayList<String>();
        try (Stream<Path> folders = Files.list(parent)) {
            for (Path folder : folders.filter(other -> Files.isRegularFile(other.resolve(FILE)))
                    .sorted()
                    .toList()) {
                List<String> earlier = Files.readAllLines(folder.resolve(FILE));
                reasons.add("those in " + folder + " were made with " + without(earlier, lines) + ", not "
                        + without(lines, earlier));
            }
        }
        return reasons.stream().min(Comparator.comparingInt(String::length));
    }

    private static String without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).collect(Collectors.joining(", ", "{", "}"));
    }
}
