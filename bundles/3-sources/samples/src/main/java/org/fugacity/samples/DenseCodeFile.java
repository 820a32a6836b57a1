package org.fugacity.samples;

import java.io.EOFException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.text.LineReader;
import org.fugacity.text.Numbers;
import org.fugacity.text.Separator;

/** One of DenseCode's files: a line for each operator, source and mass, with a trace over 3 times the sites. */
final class DenseCodeFile {
    static final int MOST_LINES = 1_000_000;

    private static final String FORM = "Its lines are: operator, source, mass, real part, imaginary part.";
    private static final Pattern WHOLE_LINE = Pattern.compile("\\s*(\\S+\\s+){4}\\S+([eE][-+]\\d\\d|\\s).*");
    private static final int CELLS = 5;
    private static final int CELLS_WITH_SOLVE = 7;

    record Operator(double mass, int number) {}

    record Value(double real, double imaginary, long line) {}

    private final Path path;
    private final SortedMap<Integer, Map<Operator, Value>> sources = new TreeMap<>();
    private final Set<Operator> operators = new HashSet<>();
    private int values;
    private boolean cut;

    DenseCodeFile(Path path) {
        this.path = path;
        try (var lines = LineReader.open(path)) {
            for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
                add(line);
            }
        } catch (InputException e) {
            if (!(e.getCause() instanceof EOFException)) {
                throw e;
            }
            cut = true;
        }
    }

    Path path() {
        return path;
    }

    SortedSet<Double> masses() {
        var masses = new TreeSet<Double>();
        operators.forEach(operator -> masses.add(operator.mass));
        return masses;
    }

    /** The sources that have every operator and mass that the file has. */
    SortedMap<Integer, Map<Operator, Value>> finished() {
        var finished = new TreeMap<>(sources);
        finished.values().removeIf(source -> source.size() < operators.size());
        return finished;
    }

    /** All that were begun. */
    int sources() {
        return sources.size();
    }

    /** Whether it ends within a line, or within its gzip stream. */
    boolean isCut() {
        return cut;
    }

    private void add(LineReader.Line line) {
        String text = line.text().strip();
        if (text.isEmpty() || text.startsWith("#") || text.equalsIgnoreCase("COMPLETE")) {
            return;
        }
        if (!line.ended() && values > 0 && !WHOLE_LINE.matcher(line.text()).matches()) {
            cut = true;
            return;
        }
        var place = new Place(path, line.number());
        List<String> cells = Separator.BLANKS.split(text).orElse(List.of());
        if (line.tooLong()
                || (line.ended() ? cells.size() != CELLS && cells.size() != CELLS_WITH_SOLVE : cells.size() < CELLS)) {
            throw place.bad(
                    "line", text, "is not one of DenseCode's", "Give only its files, or remove this line. " + FORM);
        }
        var operator = new Operator(real(cells.get(2), "mass", place), whole(cells.get(0), "operator", place));
        int source = whole(cells.get(1), "source", place);
        var value = new Value(
                real(cells.get(3), "real part", place), real(cells.get(4), "imaginary part", place), line.number());
        Value earlier =
                sources.computeIfAbsent(source, unused -> new HashMap<>()).put(operator, value);
        if (earlier != null) {
            throw place.problem(
                    "operator " + operator.number + " of source " + source + " is there twice, first in line "
                            + earlier.line + ".",
                    "Keep one job's output in a file. Further sources go in a file whose name begins with dens2.");
        }
        if (++values > MOST_LINES) {
            throw place.problem("has more than " + MOST_LINES + " lines.", "Give one configuration a file.");
        }
        operators.add(operator);
    }

    private static int whole(String cell, String what, Place place) {
        long number = Numbers.whole(cell).orElse(-1);
        if (number < 0 || number > MOST_LINES) {
            throw place.bad(what, cell, "is not a whole number from 0 to " + MOST_LINES, "Mend the line. " + FORM);
        }
        return (int) number;
    }

    private static double real(String cell, String what, Place place) {
        double number = Numbers.real(cell).orElse(Double.NaN);
        if (!(Math.abs(number) < Quantity.LARGEST)) {
            throw place.bad(
                    what,
                    cell,
                    "is not a number that a trace can have",
                    "Remove this source's lines, or measure it again.");
        }
        return number;
    }
}
