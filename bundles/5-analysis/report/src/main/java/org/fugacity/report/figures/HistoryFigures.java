package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Markup;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Plot;
import org.fugacity.lines.table.TableBuilder;

/** Gauge observables in the order of measurement, a panel for each ensemble. */
public final class HistoryFigures {
    private static final Chapter CHAPTER = new Chapter(1000, "Histories");
    private static final Column POSITION = Column.of("position", "configuration");
    private static final Column PLAQUETTE = Column.named("plaquette");
    private static final List<String> PHASES = List.of("production", "warm-up");

    /** More than a panel has pixels. */
    private static final int STRETCHES = 2000;

    private HistoryFigures() {}

    /** From the tables of the measured configurations and of the generated trajectories. */
    public static List<Figure> of(List<EnsembleResult> ensembles, Table gauge, Table history) {
        var plaquettes = new ArrayList<Panel>();
        var loops = new ArrayList<Panel>();
        Set<String> measured = Set.copyOf(Plot.values(gauge, "ensemble"));
        for (EnsembleResult ensemble : ensembles) {
            if (measured.contains(ensemble.name())) {
                Table own = gauge.where(row -> row.text("ensemble").equals(ensemble.name()))
                        .with(POSITION, row -> Cell.of(row.index() + 1));
                Function<String, Plot> plot = y ->
                        Plot.of(outline(own, y)).against(POSITION).acrossLines().as(Form.LINE);
                String title = Captions.ensemble(
                        new TableBuilder().next(ensemble).table().read().get(0));
                plaquettes.add(plot.apply("plaquette")
                        .named("", 0)
                        .panel("plaquette")
                        .titled(title)
                        .scaled(Panel.Scale.TIGHT));
                loops.add(Panel.of(
                                Column.of("polyakov", "Polyakov loop"),
                                plot.apply("polyakov_real")
                                        .named("real part", 0)
                                        .layer("polyakov_real"),
                                plot.apply("polyakov_imag")
                                        .named("imaginary part", 1)
                                        .layer("polyakov_imag"))
                        .titled(title));
            }
        }
        return List.of(
                Figure.of(
                        "history-plaquette",
                        CHAPTER,
                        "The plaquette on the measured configurations, stream after stream. A drift at the start calls for a longer warm-up.",
                        plaquettes),
                Figure.of(
                        "history-polyakov",
                        CHAPTER,
                        "The Polyakov loop on the measured configurations. At zero mu, a lasting imaginary part marks a complex Z(3) sector.",
                        loops),
                generation(history, "plaquette", PLAQUETTE),
                generation(history, "polyakov", Column.of("polyakov_real", "real Polyakov loop")));
    }

    /** Of a long history, the lowest and the highest value of each stretch, which draw the same picture as all. */
    private static Table outline(Table history, String y) {
        List<Row> rows = history.read();
        if (rows.size() <= 2 * STRETCHES) {
            return history;
        }
        double[] values = rows.stream().mapToDouble(row -> row.number(y)).toArray();
        var kept = new TreeSet<Integer>();
        for (long stretch = 0; stretch < STRETCHES; stretch++) {
            int from = (int) (stretch * values.length / STRETCHES);
            int to = (int) ((stretch + 1) * values.length / STRETCHES);
            IntStream.range(from, to)
                    .reduce((a, b) -> values[b] < values[a] ? b : a)
                    .ifPresent(kept::add);
            IntStream.range(from, to)
                    .reduce((a, b) -> values[b] > values[a] ? b : a)
                    .ifPresent(kept::add);
        }
        return new Table(
                history.columns(), kept.stream().map(history.rows()::get).toList(), history.meanings());
    }

    /** Every trajectory of the ensembles that this run generated, but for those that tuned u0. */
    private static Figure generation(Table history, String name, Column y) {
        var panels = new ArrayList<Panel>();
        for (String ensemble : Plot.values(history, "ensemble")) {
            Table own = history.where(row -> row.text("ensemble").equals(ensemble));
            Layer[] phases = PHASES.stream()
                    .map(phase -> new Layer(
                            outline(own.where(row -> row.text("phase").equals(phase)), y.name()),
                            Column.named("trajectory"),
                            y.name(),
                            new Layer.Key("stream", row -> phase, OptionalInt.of(PHASES.indexOf(phase)), false),
                            Form.LINE))
                    .toArray(Layer[]::new);
            panels.add(Panel.of(y, phases).titled(Markup.plain(ensemble)).scaled(Panel.Scale.TIGHT));
        }
        return Figure.of(
                "generation-" + name,
                CHAPTER,
                "The " + y.symbol()
                        + " on every trajectory, a line for each stream. It should have settled by the end of the warm-up.",
                panels);
    }
}
