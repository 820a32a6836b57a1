package org.fugacity.cli.files;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fugacity.common.NumberText;
import org.fugacity.common.gauge.InfoText;
import org.fugacity.common.gauge.Recorded;

/** The commented pipeline that {@code init} prints. Where the files record everything, it runs as it is. */
final class PipelineText {
    static final String UNKNOWN = "UNKNOWN";

    private static final int COMMENT_COLUMN = 46;

    private final List<FoundEnsemble> ensembles;
    private final List<Function<FoundEnsemble, Line>> slots;
    private final Set<String> names = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private boolean unknowns;

    private record Line(String yaml, String comment) {}

    PipelineText(List<FoundEnsemble> ensembles) {
        this.ensembles = ensembles;
        this.slots = List.of(found -> operator(found.recorded()), found -> gaugeAction(found.recorded()));
        text.append("""
                # A Fugacity pipeline. See what it would cost:  fugacity run THIS-FILE --dry-run
                # Beta, masses and u0 are as the files record them. Temperatures and slopes (d/dln a) are in no
                # gauge file: give them for each ensemble, or all at once with a trajectory table.
                """);
        add("", "seed: 2007", "of the noise");
        add("", "order: 6", "of the expansion: even, 2 to 12");
        add("", "# trajectory: {file: trajectory.csv}", "beta,light,heavy,u0,spacing: gives temperatures and the b_nm");
        add("", "# zero-mu: {use: hotqcd}", "pressure at mu = 0: gives totals and isentropes");
        text.append("\nensembles:\n");
        ensembles.forEach(this::ensemble);
        slots.stream().filter(this::isShared).forEach(slot -> add("", slot.apply(ensembles.get(0))));
        add("", "estimator: {use: schur}", "raise its sources later; nothing is solved twice");
        text.append("# With no key 'analyses', all that the input allows are made.\n");
    }

    String text() {
        return text.toString();
    }

    boolean hasUnknowns() {
        return unknowns;
    }

    private boolean isShared(Function<FoundEnsemble, Line> slot) {
        return ensembles.stream().map(slot).distinct().count() == 1;
    }

    private void ensemble(FoundEnsemble found) {
        Recorded recorded = found.recorded();
        String indent = "    ";
        add(
                "  ",
                "- name: " + quoted(name(found)),
                found.lattice() + ", " + count(found.configurations(), "configuration") + " in "
                        + count(found.streams().size(), "stream"));
        add(indent, number("beta", recorded.beta(), "needed for the b_nm"));
        add(
                indent,
                recorded.masses()
                        .map(masses -> new Line(
                                "masses: {light: " + NumberText.exact(masses.light()) + ", heavy: "
                                        + NumberText.exact(masses.heavy()) + "}",
                                recorded.hasOtherSea()
                                        ? "the files record " + recorded.sea() + "; the expansion is for 2+1"
                                        : ""))
                        .orElseGet(() -> new Line(
                                "# masses: {light: ?, heavy: ?}",
                                UNKNOWN
                                        + (recorded.hasOtherSea()
                                                ? ": the files record " + recorded.sea() + ", not 2+1"
                                                : ": required"))));
        if (recorded.u0().isPresent()
                || recorded.operator()
                        .filter(name -> Recorded.isPlugin(name) && !name.equals("asqtad"))
                        .isEmpty()) {
            add(indent, number("u0", recorded.u0(), "required for asqtad"));
        }
        add(indent, "# temperature: ?", "MeV; not in the files");
        add(indent, "source:", "");
        source(indent + "  ", found);
        slots.stream().filter(slot -> !isShared(slot)).forEach(slot -> add(indent, slot.apply(found)));
        text.append('\n');
    }

    private void source(String indent, FoundEnsemble found) {
        add(indent, "use: files", "");
        List<String> patterns = found.patterns();
        if (patterns.size() == 1) {
            add(indent, "path: " + quoted(patterns.get(0)), "");
        } else {
            add(indent, "path:", "");
            patterns.forEach(pattern -> add(indent, "  - " + quoted(pattern), ""));
        }
        if (found.needsDims()) {
            add(indent, "dims: [" + found.lattice().toString().replace("x", ", ") + "]", "");
        }
        add(indent, "skip: 0", "files of each stream that are not yet thermalised");
    }

    private String name(FoundEnsemble found) {
        String plain = found.suggestedName();
        boolean otherSize = ensembles.stream()
                .anyMatch(other -> !other.lattice().equals(found.lattice())
                        && other.suggestedName().equals(plain));
        String stem = otherSize ? plain + "-" + found.lattice() : plain;
        String name = stem;
        for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    private static Line number(String key, Optional<Double> value, String need) {
        return value.map(known -> new Line(key + ": " + NumberText.exact(known), ""))
                .orElseGet(() -> new Line("# " + key + ": ?", UNKNOWN + ": " + need));
    }

    private static Line operator(Recorded recorded) {
        return recorded.operator()
                .filter(Recorded::isPlugin)
                .map(name -> new Line("operator: {use: " + name + "}", "as recorded"))
                .orElseGet(() -> new Line(
                        "# operator: {use: asqtad}",
                        UNKNOWN + ": asqtad (the default), hisq, naik or standard" + recordedAs(recorded.operator())));
    }

    private static Line gaugeAction(Recorded recorded) {
        return recorded.gaugeAction()
                .filter(Recorded::isPlugin)
                .map(name -> new Line("gauge-action: {use: " + name + "}", "as recorded"))
                .orElseGet(() -> new Line(
                        "# gauge-action: {use: ?}",
                        UNKNOWN + ": one-loop-symanzik or tree-symanzik, for the b_nm"
                                + recordedAs(recorded.gaugeAction())));
    }

    private static String recordedAs(Optional<String> description) {
        return description.map(words -> "; the files record " + words).orElse("");
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** A JSON string is a YAML one too. */
    private static String quoted(String plain) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(plain)) + '"';
    }

    private void add(String indent, Line line) {
        unknowns |= line.comment.startsWith(UNKNOWN);
        add(indent, line.yaml, line.comment);
    }

    private void add(String indent, String yaml, String comment) {
        text.append(indent).append(yaml);
        if (!comment.isEmpty()) {
            text.append(" ".repeat(Math.max(2, COMMENT_COLUMN - indent.length() - yaml.length())))
                    .append("# ")
                    .append(InfoText.printable(comment));
        }
        text.append('\n');
    }
}
