package org.fugacity.cli.files;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.InfoText;

/** The commented pipeline that {@code init} prints. Where the files record everything, it runs as it is. */
final class PipelineText {
    /** Comments begin with these where the user must fill in a value, or check one. */
    static final String UNKNOWN = "UNKNOWN";

    static final String GUESS = "GUESS";

    private static final int COMMENT_COLUMN = 46;
    private static final int USUAL_ORDER = 6;

    /** What an ensemble starts from. */
    enum Data {
        GAUGE_FILES,
        TRACES,
        TABLE
    }

    record Line(String yaml, String comment) {}

    /**
     * An entry of the list of ensembles.
     *
     * @param order the highest that its data allows
     * @param slots lines that go to the top of the pipeline if all entries have them
     */
    record Entry(Data data, String name, String comment, int order, List<Line> keys, List<Line> slots) {}

    private final StringBuilder text = new StringBuilder();
    private final Set<String> marks = new HashSet<>();

    PipelineText(List<Entry> entries) {
        text.append("# A Fugacity pipeline. See what it would cost:  fugacity run THIS-FILE --dry-run\n");
        boolean measures = entries.stream().anyMatch(entry -> entry.data == Data.GAUGE_FILES);
        boolean reduces = entries.stream().anyMatch(entry -> entry.data != Data.TABLE);
        if (reduces) {
            text.append("""
                    # Beta, masses and u0 are as the files record them, unless marked. Temperatures and slopes (d/dln a)
                    # are not in the files: give them for each ensemble, or all at once with a trajectory.
                    """);
        }
        if (measures) {
            add("", new Line("seed: 2007", "of the noise"));
        }
        int order = entries.stream().mapToInt(Entry::order).reduce(USUAL_ORDER, Math::min);
        add("", new Line("order: " + order, "of the expansion: even, 2 to 12"));
        if (reduces) {
            add(
                    "",
                    new Line(
                            "# trajectory: {file: trajectory.csv}",
                            "beta,light,heavy,u0,spacing: gives temperatures and the b_nm"));
        }
        List<Line> shared = entries.get(0).slots.stream()
                .filter(line -> entries.stream().allMatch(entry -> entry.slots.contains(line)))
                .toList();
        if (shared.stream().noneMatch(line -> line.yaml.startsWith("zero-mu"))) {
            add("", new Line("# zero-mu: {use: hotqcd}", "pressure at mu = 0: gives totals and isentropes"));
        }
        text.append("\nensembles:\n");
        var names = new HashSet<String>();
        for (Entry entry : entries) {
            String name = entry.name;
            for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = entry.name + "-" + number;
            }
            add("  ", new Line("- name: " + quoted(name), entry.comment));
            entry.keys.forEach(line -> add("    ", line));
            entry.slots.stream().filter(line -> !shared.contains(line)).forEach(line -> add("    ", line));
            text.append('\n');
        }
        shared.forEach(line -> add("", line));
        if (measures) {
            add("", new Line("estimator: {use: schur}", "raise its sources later; nothing is solved twice"));
        }
        text.append("# With no key 'analyses', all that the input allows are made.\n");
    }

    String text() {
        return text.toString();
    }

    /** Whether a line is marked {@link #UNKNOWN} or {@link #GUESS}. */
    boolean has(String mark) {
        return marks.contains(mark);
    }

    /** The first lines of a source. */
    static List<Line> source(String plugin, List<String> paths) {
        var lines = new ArrayList<>(List.of(new Line("source:", ""), new Line("  use: " + plugin, "")));
        if (paths.size() == 1) {
            lines.add(new Line("  path: " + quoted(paths.get(0)), ""));
        } else {
            lines.add(new Line("  path:", ""));
            paths.forEach(path -> lines.add(new Line("    - " + quoted(path), "")));
        }
        return lines;
    }

    static Line dims(Lattice lattice) {
        return new Line("  dims: [" + lattice.toString().replace("x", ", ") + "]", "");
    }

    /** A name for an ensemble, of letters and digits, from that of a file or a stream. */
    static String nameOf(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1)
                .replaceFirst("(\\.(csv|tsv|dat|txt))?(\\.gz)?$", "")
                .replace("*", "")
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$|(?<=.{80}).+", "");
        return name.isEmpty() ? "ensemble" : name;
    }

    static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** A JSON string is a YAML one too. */
    static String quoted(String plain) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(plain)) + '"';
    }

    private void add(String indent, Line line) {
        Stream.of(UNKNOWN, GUESS).filter(line.comment::startsWith).forEach(marks::add);
        text.append(indent).append(line.yaml);
        if (!line.comment.isEmpty()) {
            text.append(" ".repeat(Math.max(2, COMMENT_COLUMN - indent.length() - line.yaml.length())))
                    .append("# ")
                    .append(InfoText.printable(line.comment));
        }
        text.append('\n');
    }
}
