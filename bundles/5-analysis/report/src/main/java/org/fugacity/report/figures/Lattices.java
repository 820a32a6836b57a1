package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.figure.Markup;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.Captions;

/** Names the lines of a run's ensembles for a reader, and finds the line that a row lies on. */
public final class Lattices {
    static final String CONTINUUM = "continuum";
    static final String HADRON_GAS = "hadron gas";

    private final Map<String, String> byEnsemble = new HashMap<>();
    private final Map<List<String>, String> byCells = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    public Lattices(List<EnsembleResult> ensembles) {
        for (Line<EnsembleResult> line : Line.of(ensembles)) {
            String name = name(line.nt(), line.members(), line.apart());
            byCells.put(List.of(line.nt().toString(), line.apart()), name);
            Stream.concat(line.members().stream(), line.twins().stream())
                    .forEach(ensemble -> byEnsemble.put(ensemble.name(), name));
        }
        for (EnsembleResult ensemble : ensembles) {
            place(byEnsemble.computeIfAbsent(
                    ensemble.name(), unused -> name(Line.ntOf(ensemble), List.of(ensemble), "")));
            numbers.put(ensemble.name(), numbers.size() + 1);
        }
    }

    /** Such as 12³×4, Nt = 8 or continuum, as plain text; empty if nothing is known. */
    public String of(Row row) {
        return byEnsemble.getOrDefault(
                row.text("ensemble"),
                byCells.getOrDefault(
                        List.of(row.text("nt"), row.text("line")), name(row.cell("nt"), List.of(), row.text("line"))));
    }

    public static String markup(String name) {
        return Markup.plain(name).replaceFirst("^Nt = ", "*N*_{*t*} = ");
    }

    public boolean hasHadronGas() {
        return names.stream().anyMatch(name -> name.startsWith(HADRON_GAS));
    }

    /** Its place among the run's lines, from 0. */
    int place(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    /** The place of the row's ensemble in the pipeline, from 1. */
    double number(Row row) {
        return Optional.ofNullable(numbers.get(row.text("ensemble")))
                .map(Integer::doubleValue)
                .orElse(Double.NaN);
    }

    private static String name(Cell nt, List<EnsembleResult> members, String apart) {
        List<Optional<Lattice>> boxes =
                members.stream().map(EnsembleResult::lattice).distinct().toList();
        Optional<Lattice> box = boxes.size() == 1 && nt instanceof Cell.Whole ? boxes.get(0) : Optional.empty();
        String extent = switch (nt.toString()) {
            case Lineage.CONTINUUM -> CONTINUUM;
            case Lineage.HADRON_GAS -> HADRON_GAS;
            default -> box.map(Captions::shape).orElse((nt.number().isPresent() ? "Nt = " : "") + nt);
        };
        boolean said = box.filter(own -> apart.equals(own.nx() + "x" + own.ny() + "x" + own.nz()))
                .isPresent();
        return apart.isEmpty() || said ? extent : extent.isEmpty() ? apart : extent + ", " + apart;
    }
}
