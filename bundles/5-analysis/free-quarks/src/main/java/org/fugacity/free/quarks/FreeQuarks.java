package org.fugacity.free.quarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.lattice.Lattice;

/** Publishes the cut-off effects of free quarks in infinite volume, and their coefficients in finite boxes. */
record FreeQuarks(FreeQuarksSettings settings) implements Analysis {
    private static final double CONTINUUM_C00 = 7 * Math.PI * Math.PI / 30;
    private static final double CONTINUUM_C40 = 1 / (2 * Math.PI * Math.PI);

    @Override
    public Optional<String> obstacle(List<Outlook> ensembles) {
        return Optional.empty();
    }

    @Override
    public void run(AnalysisContext context) {
        context.publish("", infiniteVolume());
        List<Lattice> boxes = Stream.concat(
                        settings.boxes().stream(), context.ensembles().stream().flatMap(e -> e.lattice().stream()))
                .filter(Lattice::holdsStaggeredQuarks)
                .distinct()
                .toList();
        if (!boxes.isEmpty()) {
            context.publish("-box", inBoxes(boxes));
        }
    }

    Table infiniteVolume() {
        var rows = new ArrayList<List<Cell>>();
        for (Action action : settings.actions()) {
            List<FreeGas.Taylor> results = new FreeGas(action).infiniteVolume(settings.nt());
            for (int k = 0; k < results.size(); k++) {
                FreeGas.Taylor c = results.get(k);
                rows.add(List.of(
                        Cell.of(action.label()),
                        Cell.of(settings.nt().get(k).longValue()),
                        Cell.of(c.c00() / CONTINUUM_C00),
                        Cell.of(c.c20()),
                        Cell.of(c.c40() / CONTINUUM_C40),
                        Cell.of(c.c60())));
            }
        }
        return new Table(List.of("action", "nt", "c00_over_sb", "c20_over_sb", "c40_over_sb", "c60"), rows);
    }

    Table inBoxes(List<Lattice> boxes) {
        var rows = new ArrayList<List<Cell>>();
        for (Action action : settings.actions()) {
            for (Lattice box : boxes) {
                FreeGas.Taylor c = new FreeGas(action).inBox(box, settings.mass());
                rows.add(List.of(
                        Cell.of(action.label()),
                        Cell.of(box.nx()),
                        Cell.of(box.ny()),
                        Cell.of(box.nz()),
                        Cell.of(box.nt()),
                        Cell.of(settings.mass()),
                        Cell.of(c.c20()),
                        Cell.of(c.c40()),
                        Cell.of(c.c60())));
            }
        }
        return new Table(List.of("action", "nx", "ny", "nz", "nt", "mass", "c20", "c40", "c60"), rows);
    }
}
