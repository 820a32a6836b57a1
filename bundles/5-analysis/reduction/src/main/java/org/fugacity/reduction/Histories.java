package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.text.Scratch;
import org.fugacity.text.ScratchColumns;

/** The gauge loops and traces of each configuration, as histories in which to look for slow modes. */
final class Histories {
    private static final int POWER_ITERATIONS = 8;

    private record Trace(Flavour flavour, Observable observable, int order) {}

    /** The traces that make c_20 and the light condensate. */
    private static final List<Trace> CHIEF = List.of(
            new Trace(Flavour.LIGHT, Observable.LNDET, 1),
            new Trace(Flavour.LIGHT, Observable.LNDET, 2),
            new Trace(Flavour.LIGHT, Observable.TRINV, 0));

    private final ImaginaryMu mu;
    private final List<Trace> traces = new ArrayList<>();
    /** For each configuration: the traces, the plaquette and the Polyakov loop. */
    private final ScratchColumns rows;

    /** The fluctuations of the loops and of the lowest traces that have a mean. */
    private final List<double[]> units;

    Histories(int order, ImaginaryMu mu, Scratch scratch) {
        rows = new ScratchColumns(scratch);
        units = scratch.arrays();
        this.mu = mu;
        for (Flavour flavour : Flavour.values()) {
            for (Observable observable : Observable.values()) {
                for (int n = observable.lowestOrder(); n <= order; n++) {
                    traces.add(new Trace(flavour, observable, n));
                }
            }
        }
    }

    void add(Measurement measurement) {
        double[] row = new double[traces.size() + 2];
        for (int k = 0; k < traces.size(); k++) {
            Trace trace = traces.get(k);
            row[k] = measurement.traces(trace.flavour).value(trace.observable, trace.order);
        }
        row[traces.size()] = measurement.loops().map(GaugeLoops::plaquette).orElse(Double.NaN);
        row[traces.size() + 1] =
                measurement.loops().map(GaugeLoops::polyakovReal).orElse(Double.NaN);
        rows.add(row);
    }

    /** Offers each history, and those of the generator. */
    void offerTo(SlowModes modes, List<StreamHistory> generated) {
        for (int k = traces.size(); k < traces.size() + 2; k++) {
            double[] history = rows.column(k);
            modes.offer(history, k == traces.size());
            Vectors.unitFluctuation(history).ifPresent(units::add);
        }
        for (int k = 0; k < traces.size(); k++) {
            Trace trace = traces.get(k);
            double[] history = rows.column(k);
            if (trace.order % 2 == 1 && mu.isZero()) {
                modes.offerSquareOf(history, CHIEF.contains(trace));
            } else {
                modes.offer(history, CHIEF.contains(trace));
                if (trace.order <= 2) {
                    Vectors.unitFluctuation(history).ifPresent(units::add);
                }
            }
        }
        modes.offer(principalComponent(), true);
        generated.forEach(history -> modes.offer(history.values(), history.time(), true));
    }

    /** What the units have in common. A slow mode shows in it with less noise than in any one of them. */
    private double[] principalComponent() {
        double[] component = units.isEmpty() ? new double[rows.rows()] : units.get(0);
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] next = new double[rows.rows()];
            for (double[] unit : units) {
                next = Vectors.plus(next, Vectors.dot(unit, component), unit);
            }
            component = next;
        }
        return component;
    }
}
