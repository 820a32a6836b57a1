package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.Cell;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.thermodynamics.figures.DenseMatterFigures;
import org.fugacity.thermodynamics.hydro.HydroCell;
import org.fugacity.thermodynamics.hydro.JoinedPressure;
import org.fugacity.thermodynamics.hydro.Neos4dGrid;
import org.fugacity.thermodynamics.hydro.Neos4dTable;
import org.fugacity.thermodynamics.hydro.NeosTable;
import org.fugacity.thermodynamics.hydro.NeutralSurface;
import org.fugacity.thermodynamics.hydro.NeutralSurface.Row;
import org.fugacity.thermodynamics.hydro.Regions;

/** Publishes a pressure in one of the NEOS formats, with the status of every cell and the border of the trusted ones. */
record NeosExport(Regions regions, Line<?> line, AnalysisContext context) {
    /** A table that ends at a larger s/n_B than this does not reach the matter of a beam energy scan. */
    private static final double SCAN_ISENTROPE = 50;

    private static final Map<String, ToDoubleFunction<HydroCell>> QUANTITIES = new TreeMap<>(Map.of(
            "p", HydroCell::pressure,
            "t", HydroCell::temperature,
            "mub", HydroCell::muBaryon,
            "muq", HydroCell::muCharge,
            "mus", HydroCell::muStrangeness));

    void neosBqs() {
        List<Row> grid =
                NeosTable.ALL.stream().flatMap(table -> table.rows().stream()).toList();
        NeutralSurface surface = surface(grid);
        Iterator<List<HydroCell>> solved = surface.cells(grid).iterator();
        var status = new TableBuilder(context);
        var border = new TableBuilder(context);
        for (NeosTable table : NeosTable.ALL) {
            var cells = new ArrayList<HydroCell>();
            for (Row place : table.rows()) {
                List<HydroCell> row = solved.next();
                List<Enum<?>> statuses = statuses(row);
                for (int i = 0; i < row.size(); i++) {
                    describe(status.next().whole("table", table.number()), place, i, row.get(i), statuses.get(i));
                }
                // A table's first energy is the last of the one before.
                if (place.energy() > table.firstEnergy()) {
                    addBorder(border, place, row, statuses);
                }
                cells.addAll(row);
            }
            QUANTITIES.forEach((name, quantity) -> context.publishFile(
                    path(table.fileName(name)),
                    table.file(cells.stream().mapToDouble(quantity).toArray())));
            context.progress(table.number() / (NeosTable.ALL.size() + 1.0));
        }
        context.publishFile(path("status.csv"), status.table());
        conclude(border, surface);
    }

    void neos4d(Neos4dGrid grid) {
        List<Row> rows = grid.neutralRows();
        NeutralSurface surface = surface(rows);
        List<List<HydroCell>> neutral = surface.cells(rows);
        var border = new TableBuilder(context);
        for (int i = 0; i < rows.size(); i++) {
            addBorder(border, rows.get(i), neutral.get(i), statuses(neutral.get(i)));
        }
        try (var team = new Team(context.threads())) {
            List<HydroCell> centres = neutral.stream().map(row -> row.get(0)).toList();
            var table = new Neos4dTable(grid, regions, centres, team, context::progress);
            table.forEachFile((name, content) -> context.publishFile(path(name), content));
            context.publishFile(
                    path("status.csv"),
                    List.of("cells", "status"),
                    table.statuses()
                            .map(run -> List.of(
                                    Cell.of(run.count()), Cell.of(run.status().toString()))));
        }
        conclude(border, surface);
    }

    private NeutralSurface surface(List<Row> rows) {
        return new NeutralSurface(
                regions.pressure(), rows.stream().map(Row::energy).toList());
    }

    private String path(String file) {
        return context.name() + "/" + file;
    }

    private List<Enum<?>> statuses(List<HydroCell> row) {
        Team.stopIfInterrupted();
        return row.stream().<Enum<?>>map(regions::of).toList();
    }

    /** The last cell before the first that is not trusted. */
    private void addBorder(TableBuilder border, Row place, List<HydroCell> row, List<Enum<?>> statuses) {
        int last = (int) statuses.stream().takeWhile(Regions::isTrusted).count() - 1;
        if (last >= 0) {
            describe(border.next(line), place, last, row.get(last), statuses.get(last));
        }
    }

    private static void describe(TableBuilder row, Row place, int index, HydroCell cell, Enum<?> status) {
        row.number("energy", place.energy())
                .number("n_baryon", place.densities().get(index))
                .text("status", status.toString())
                .number("temperature", inMev(cell.temperature()))
                .number("mu_baryon_mev", inMev(cell.muBaryon()));
    }

    /** To a keV, which keeps the file short. */
    private static double inMev(double gev) {
        return Math.rint(gev * 1e6) / 1000;
    }

    private void conclude(TableBuilder border, NeutralSurface surface) {
        DenseMatterFigures.hydro(context, border.publish(""));
        JoinedPressure pressure = regions.pressure();
        context.notices()
                .note(String.format(
                        Locale.ROOT,
                        "%s is the hadron gas up to %.0f MeV, and has joined the data by %.0f MeV. These%s end at %.0f MeV, and are continued along HotQCD's equation of state. Its status.csv says which cells are trusted.",
                        context.name(),
                        pressure.joinStart(),
                        pressure.joinEnd(),
                        line.nt().toString().isEmpty() && line.apart().isEmpty() ? "" : " (" + line.name() + ")",
                        pressure.data().hottestData()));
        if (surface.densestIsentrope() > SCAN_ISENTROPE) {
            context.notices()
                    .warn(String.format(
                            Locale.ROOT,
                            "%s: the pressure is unstable beyond s/n_B = %.0f, and cells there are filled. So the table serves only collisions of high energy. More statistics, or a lower order, may help.",
                            context.name(),
                            surface.densestIsentrope()));
        }
    }
}
