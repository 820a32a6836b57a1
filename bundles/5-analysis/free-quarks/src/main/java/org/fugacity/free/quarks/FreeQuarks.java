package org.fugacity.free.quarks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Powers;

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
        Table table = infiniteVolume();
        context.publish("", table);
        FreeQuarkFigures.cutOffEffects(context, table);
        List<Lattice> boxes = Stream.concat(
                        settings.boxes().stream(), context.ensembles().stream().flatMap(e -> e.lattice().stream()))
                .filter(Lattice::holdsStaggeredQuarks)
                .distinct()
                .toList();
        if (!boxes.isEmpty()) {
            Table finite = inBoxes(boxes);
            context.publish("-box", finite);
            FreeQuarkFigures.boxes(context, finite);
        }
    }

    Table infiniteVolume() {
        var rows = new TableBuilder();
        for (Action action : settings.actions()) {
            List<FreeGas.Taylor> results = new FreeGas(action).infiniteVolume(settings.nt());
            for (int k = 0; k < results.size(); k++) {
                FreeGas.Taylor c = results.get(k);
                rows.next()
                        .text("action", action.label())
                        .whole("nt", settings.nt().get(k))
                        .cell(overIdealGas(0), Cell.of(c.c00() / CONTINUUM_C00))
                        .cell(overIdealGas(2), Cell.of(c.c20()))
                        .cell(overIdealGas(4), Cell.of(c.c40() / CONTINUUM_C40))
                        .cell(Columns.coefficient("c", Powers.of(6, 0)), Cell.of(c.c60()));
            }
        }
        return rows.table();
    }

    private static Column overIdealGas(int order) {
        Column c = Columns.coefficient("c", Powers.of(order, 0));
        return Column.of(c.name() + "_over_sb", c.symbol() + " / " + c.symbol() + "^{SB}")
                .withIdealGas(1);
    }

    Table inBoxes(List<Lattice> boxes) {
        var rows = new TableBuilder();
        for (Action action : settings.actions()) {
            for (Lattice box : boxes) {
                FreeGas.Taylor c = new FreeGas(action).inBox(box, settings.mass());
                rows.next()
                        .text("action", action.label())
                        .whole("nx", box.nx())
                        .whole("ny", box.ny())
                        .whole("nz", box.nz())
                        .whole("nt", box.nt())
                        .number("mass", settings.mass())
                        .number("c20", c.c20())
                        .number("c40", c.c40())
                        .number("c60", c.c60());
            }
        }
        return rows.table();
    }
}
