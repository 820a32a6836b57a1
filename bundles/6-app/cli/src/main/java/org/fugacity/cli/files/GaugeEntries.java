package org.fugacity.cli.files;

import static org.fugacity.cli.files.PipelineText.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugacity.cli.files.PipelineText.Entry;
import org.fugacity.cli.files.PipelineText.Line;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.Recorded;
import org.fugacity.text.NumberText;

/** The entries of a pipeline for ensembles of gauge files. */
final class GaugeEntries {
    private static final int HIGHEST_ORDER = 12;

    private GaugeEntries() {}

    static List<Entry> of(List<FoundEnsemble> ensembles) {
        return ensembles.stream()
                .map(found -> new Entry(
                        PipelineText.Data.GAUGE_FILES,
                        name(found, ensembles),
                        found.lattice() + ", " + PipelineText.count(found.configurations(), "configuration") + " in "
                                + PipelineText.count(found.streams().size(), "stream"),
                        HIGHEST_ORDER,
                        keys(found),
                        List.of(operator(found.recorded()), gaugeAction(found.recorded()))))
                .toList();
    }

    private static String name(FoundEnsemble found, List<FoundEnsemble> all) {
        String plain = found.suggestedName();
        boolean otherSize = all.stream()
                .anyMatch(other -> !other.lattice().equals(found.lattice())
                        && other.suggestedName().equals(plain));
        return otherSize ? plain + "-" + found.lattice() : plain;
    }

    private static List<Line> keys(FoundEnsemble found) {
        Recorded recorded = found.recorded();
        var lines = new ArrayList<>(
                List.of(CouplingLines.beta(recorded.beta(), found.named()), masses(recorded, found.named())));
        if (recorded.u0().isPresent()) {
            lines.add(new Line("u0: " + NumberText.exact(recorded.u0().get()), ""));
        } else if (recorded.operator()
                .filter(name -> Recorded.isPlugin(name) && !name.equals("asqtad"))
                .isEmpty()) {
            lines.add(new Line("# u0: ?", UNKNOWN + ": required for asqtad"));
        }
        recorded.imaginaryMu().ifPresent(mu -> lines.add(new Line("imaginary-mu: " + mu, "")));
        lines.add(new Line("# temperature: ?", "MeV; not in the files"));
        lines.addAll(PipelineText.source("files", found.patterns()));
        if (found.needsDims()) {
            lines.add(PipelineText.dims(found.lattice()));
        }
        lines.add(new Line("  skip: 0", "files of each stream that are not yet thermalised"));
        return lines;
    }

    private static Line masses(Recorded recorded, NamedCouplings named) {
        String otherSea = "the files record " + recorded.sea() + "; the expansion is for 2+1";
        return recorded.masses()
                .map(masses -> CouplingLines.masses(masses, recorded.hasOtherSea() ? otherSea : ""))
                .or(() -> CouplingLines.masses(named).filter(guess -> !recorded.hasOtherSea()))
                .orElse(new Line(
                        "# masses: {light: ?, heavy: ?}",
                        UNKNOWN + ": " + (recorded.hasOtherSea() ? otherSea : "required")));
    }

    private static Line operator(Recorded recorded) {
        return recorded.operator()
                .filter(Recorded::isPlugin)
                .map(name -> new Line("operator: {use: " + name + "}", "as recorded"))
                .orElseGet(() -> new Line(
                        "# operator: {use: asqtad}",
                        UNKNOWN + ": asqtad (the default), hisq, asq, naik or standard"
                                + recordedAs(recorded.operator())));
    }

    /** MILC's action with HISQ's loops counts all sea quarks in them. */
    private static Line gaugeAction(Recorded recorded) {
        return recorded.gaugeAction()
                .filter(Recorded::isPlugin)
                .map(name -> name.endsWith("-hisq") && recorded.hasOtherSea()
                        ? name + ", flavours: " + recorded.seaQuarks()
                        : name)
                .map(use -> new Line("gauge-action: {use: " + use + "}", "as recorded"))
                .orElseGet(() -> new Line(
                        "# gauge-action: {use: ?}",
                        UNKNOWN + ": for the b_nm; 'fugacity plugins' lists them"
                                + recordedAs(recorded.gaugeAction())));
    }

    private static String recordedAs(Optional<String> description) {
        return description.map(words -> "; the files record " + words).orElse("");
    }
}
