package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.thermodynamics.figures.DenseMatterFigures;
import org.fugacity.thermodynamics.hydro.HydroEos;
import org.fugacity.thermodynamics.hydro.HydroEos.Cell;
import org.fugacity.thermodynamics.hydro.JoinedPressure;
import org.fugacity.thermodynamics.hydro.NeosTable;

/** Writes a pressure as the 35 NEOS-BQS files, with the status of every cell and the border of the trusted ones. */
record NeosExport(JoinedPressure pressure, double trustedMuBaryon) {
    /** A table that ends at a larger s/n_B than this does not reach the matter of a beam energy scan. */
    private static final double SCAN_ISENTROPE = 50;

    private static final Map<String, ToDoubleFunction<Cell>> QUANTITIES = new TreeMap<>(Map.of(
            "p", Cell::pressure,
            "t", Cell::temperature,
            "mub", Cell::muBaryon,
            "muq", Cell::muCharge,
            "mus", Cell::muStrangeness));

    /** Where a cell's numbers come from. */
    private enum Region {
        OK,
        HADRON_GAS,
        EXTRAPOLATED,
        BEYOND_RANGE,
        FILLED;

        boolean isTrusted() {
            return this != BEYOND_RANGE && this != FILLED;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    void publish(Line<?> line, AnalysisContext context) {
        List<HydroEos.Row> grid =
                NeosTable.ALL.stream().flatMap(table -> table.rows().stream()).toList();
        var eos = new HydroEos(pressure, grid.stream().map(HydroEos.Row::energy).toList());
        Iterator<List<Cell>> solved = eos.cells(grid).iterator();
        var status = new TableBuilder(context);
        var border = new TableBuilder(context);
        for (NeosTable table : NeosTable.ALL) {
            var cells = new ArrayList<Cell>();
            for (HydroEos.Row place : table.rows()) {
                double energy = place.energy();
                List<Double> densities = place.densities();
                List<Cell> row = solved.next();
                int lastTrusted = -1;
                for (int i = 0; i < row.size(); i++) {
                    describe(status.next().whole("table", table.number()), energy, densities.get(i), row.get(i));
                    lastTrusted += lastTrusted == i - 1 && region(row.get(i)).isTrusted() ? 1 : 0;
                }
                // A table's first energy is the last of the one before.
                if (lastTrusted >= 0 && energy > table.firstEnergy()) {
                    describe(border.next(line), energy, densities.get(lastTrusted), row.get(lastTrusted));
                }
                cells.addAll(row);
            }
            QUANTITIES.forEach((name, quantity) -> context.publishFile(
                    context.name() + "/" + table.fileName(name),
                    table.file(cells.stream().mapToDouble(quantity).toArray())));
        }
        context.publishFile(context.name() + "/status.csv", status.table());
        DenseMatterFigures.hydro(context, border.publish(""));
        tell(eos.densestIsentrope(), line, context);
    }

    private void describe(TableBuilder row, double energy, double density, Cell cell) {
        row.number("energy", energy)
                .number("n_baryon", density)
                .text("status", region(cell).toString())
                .number("temperature", inMev(cell.temperature()))
                .number("mu_baryon_mev", inMev(cell.muBaryon()));
    }

    private Region region(Cell cell) {
        double temperature = 1000 * cell.temperature();
        if (cell.filled()) {
            return Region.FILLED;
        }
        if (temperature < pressure.coldestData()) {
            return Region.HADRON_GAS;
        }
        if (cell.muBaryon() > trustedMuBaryon * cell.temperature()) {
            return Region.BEYOND_RANGE;
        }
        return temperature > pressure.hottestData() ? Region.EXTRAPOLATED : Region.OK;
    }

    /** To a keV, which keeps the file short. */
    private static double inMev(double gev) {
        return Math.rint(gev * 1e6) / 1000;
    }

    private void tell(double isentrope, Line<?> line, AnalysisContext context) {
        context.notices()
                .note(String.format(
                        Locale.ROOT,
                        "%s has the data%s from %.0f to %.0f MeV, the hadron gas below and an approach to the ideal gas above. Cells denser than s/n_B = %.0f are filled; see its status.csv.",
                        context.name(),
                        line.nt().number().isPresent() ? " of Nt = " + line.nt() : "",
                        pressure.coldestData(),
                        pressure.hottestData(),
                        isentrope));
        if (isentrope > SCAN_ISENTROPE) {
            context.notices()
                    .warn(String.format(
                            Locale.ROOT,
                            "%s: the series is unstable beyond s/n_B = %.0f, so the table serves only collisions of high energy. More statistics, or a lower order, may help.",
                            context.name(),
                            isentrope));
        }
    }
}
