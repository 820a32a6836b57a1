package org.fugacity.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;

/** The files that tests read. */
public final class TestData {
    private TestData() {}

    /** The checkout. */
    public static Path root() {
        return Path.of(System.getProperty("fugacity.root"));
    }

    /** A file under test-data. */
    public static Path file(String name) {
        return root().resolve("test-data").resolve(name);
    }

    /** The rows of a plain CSV file, by column name. */
    public static List<Map<String, String>> csv(Path file) {
        List<String[]> lines = new String(bytes(file), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        var rows = new ArrayList<Map<String, String>>();
        for (String[] line : lines.subList(1, lines.size())) {
            var row = new LinkedHashMap<String, String>();
            for (int column = 0; column < line.length; column++) {
                row.put(lines.get(0)[column], line[column]);
            }
            rows.add(row);
        }
        return rows;
    }

    /** The references' measure of agreement: |found - expected| over |expected| + 0.001. */
    public static double deviation(double expected, double found) {
        return Math.abs(found - expected) / (Math.abs(expected) + 0.001);
    }

    /** One of the project's little-endian MILC files, read independently of the product's readers. */
    public static GaugeField gauge(Path file) {
        ByteBuffer in = ByteBuffer.wrap(bytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        var field = new GaugeField(new Lattice(in.getInt(4), in.getInt(8), in.getInt(12), in.getInt(16)));
        in.position(96);
        for (int link = 0; link < 4 * field.lattice().volume(); link++) {
            for (int k = 0; k < Su3.REALS; k++) {
                field.links(link % 4)[Su3.REALS * (link / 4) + k] = in.getFloat();
            }
        }
        return field;
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
