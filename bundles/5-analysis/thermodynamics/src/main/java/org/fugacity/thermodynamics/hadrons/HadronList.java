package org.fugacity.thermodynamics.hadrons;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.text.LineReader;
import org.fugacity.text.Numbers;

/** Reads a list of hadrons in HotQCD's layout. What follows a row's eight cells is a comment. */
final class HadronList {
    private static final List<String> COLUMNS = List.of("name", "M", "Q", "B", "S", "C", "g", "w");
    private static final String LAYOUT =
            "Give one state a line: its name without blanks, M in MeV, Q, B, S, C, g, and w = 1 for a boson or -1 for a fermion.";
    private static final String SHIPPED = "hadrons.txt";
    /** A smaller number is a mass in GeV. */
    private static final double LIGHTEST = 20;

    private static final int LARGEST_WHOLE = 999;

    private final Path file;
    private final List<Hadron> hadrons = new ArrayList<>();

    private HadronList(Path file) {
        this.file = file;
    }

    static List<Hadron> read(Path file) {
        var list = new HadronList(file);
        try (LineReader reader = LineReader.open(file)) {
            for (LineReader.Line line = reader.next(); line != null; line = reader.next()) {
                list.add(line.number(), line.text());
            }
        }
        return list.checked();
    }

    static List<Hadron> shipped() {
        var list = new HadronList(Path.of(SHIPPED));
        try (InputStream in = Objects.requireNonNull(HadronList.class.getResourceAsStream(SHIPPED))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(line -> list.add(0, line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return list.checked();
    }

    private void add(long line, String text) {
        String row = text.replaceFirst("[#%].*", "").replace('\u00A0', ' ').strip();
        if (row.isEmpty()) {
            return;
        }
        List<String> cells = List.of(row.split("\\s+"));
        if (cells.size() < COLUMNS.size()) {
            throw new InputException(
                    file, line, "the row has " + cells.size() + " cells between blanks, not 8.", LAYOUT);
        }
        double mass = Numbers.real(cells.get(1))
                .orElseThrow(
                        () -> new InputException(file, line, "M is '" + cells.get(1) + "', not a number.", LAYOUT));
        if (mass < LIGHTEST) {
            throw new InputException(
                    file, line, "no hadron has a mass of " + cells.get(1) + " MeV.", "Give masses in MeV, not GeV.");
        }
        whole(line, cells, "C");
        var hadron = new Hadron(
                mass,
                whole(line, cells, "g"),
                new Charges(whole(line, cells, "B"), whole(line, cells, "Q"), whole(line, cells, "S")));
        if (hadron.states() < 1) {
            throw new InputException(file, line, "g is " + hadron.states() + ", but it is 2J + 1.", LAYOUT);
        }
        if (whole(line, cells, "w") != (hadron.charges().isFermion() ? -1 : 1)) {
            throw new InputException(
                    file,
                    line,
                    "w is " + cells.get(7) + ", but a state with B = " + cells.get(3) + " is a "
                            + (hadron.charges().isFermion() ? "fermion." : "boson."),
                    LAYOUT);
        }
        hadrons.add(hadron);
    }

    private int whole(long line, List<String> cells, String column) {
        String cell = cells.get(COLUMNS.indexOf(column));
        return (int) Numbers.whole(cell).stream()
                .filter(number -> -LARGEST_WHOLE <= number && number <= LARGEST_WHOLE)
                .findAny()
                .orElseThrow(() -> new InputException(
                        file, line, column + " is '" + cell + "', not a small whole number.", LAYOUT));
    }

    private List<Hadron> checked() {
        if (hadrons.isEmpty()) {
            throw new InputException(file, "lists no hadron.", LAYOUT);
        }
        Set<Charges> present = hadrons.stream().map(Hadron::charges).collect(Collectors.toSet());
        for (Hadron hadron : hadrons) {
            Charges q = hadron.charges();
            if (!present.contains(q.conjugate())) {
                throw new InputException(
                        file,
                        "has states with Q = " + q.electric() + ", B = " + q.baryon() + " and S = " + q.strangeness()
                                + ", but none of their antiparticles.",
                        "List each antiparticle in a row of its own. If the file was cut short, copy it again.");
            }
        }
        return List.copyOf(hadrons);
    }
}
