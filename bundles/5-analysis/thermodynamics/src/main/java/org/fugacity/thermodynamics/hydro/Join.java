package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Inversion;

/** Chooses where the join of gas and data ends. A short join keeps more of the data, and a long one bends less. */
public final class Join {
    /** In ln T. */
    private static final List<Double> WIDTHS = List.of(0.16, 0.2, 0.25, 0.3, 0.36, 0.44, 0.54, 0.66, 0.8);

    /** How far the join may raise c_s^2 at zero density above that of both the gas and the data. */
    private static final double BUMP = 0.05;

    /** A join that is stable up to this s/n_B serves a beam energy scan, and is not lengthened to reach further. */
    private static final double DENSE_ENOUGH = 30;

    private static final double SCAN_STEP = 1.005;

    private record Trial(JoinedPressure pressure, double isentrope, double bump) {}

    private Join() {}

    /**
     * The shortest join that is stable and bends c_s^2 little. If there is none, the most stable, and then the least bent.
     *
     * @param from where it starts, in MeV
     */
    public static JoinedPressure of(TabulatedGas gas, ContinuedSeries data, Expansion expansion, double from) {
        var trials = new ArrayList<Trial>();
        for (double width : WIDTHS) {
            double to = Math.max(from, data.coldestData()) * Math.exp(width);
            var pressure = new JoinedPressure(gas, data, expansion, from, to);
            var trial = new Trial(pressure, densestIsentrope(pressure), bump(pressure));
            if (trial.isentrope <= DENSE_ENOUGH && trial.bump <= BUMP) {
                return pressure;
            }
            trials.add(trial);
        }
        return Collections.min(
                        trials,
                        Comparator.comparingDouble((Trial trial) -> Math.max(DENSE_ENOUGH, trial.isentrope))
                                .thenComparingDouble(Trial::bump))
                .pressure;
    }

    /** At the energies of the join. Dense matter has up to twice that of zero density. */
    private static double densestIsentrope(JoinedPressure pressure) {
        var states = new Inversion(pressure::at, 0);
        double lowest = states.at(pressure.joinStart(), new double[3]).energy() / HydroCell.ENERGY_UNIT;
        double highest = 2 * states.at(pressure.joinEnd(), new double[3]).energy() / HydroCell.ENERGY_UNIT;
        List<Double> energies = DoubleStream.iterate(lowest, e -> e < highest, e -> e * 1.05)
                .boxed()
                .toList();
        return new NeutralSurface(pressure, energies).densestIsentrope();
    }

    private static double bump(JoinedPressure pressure) {
        var joined = new Inversion(pressure::at, 0);
        var data = new Inversion(pressure.data()::taylor, 0);
        double[] zero = new double[3];
        double gas = joined.at(pressure.joinStart(), zero).soundSquared();
        return DoubleStream.iterate(pressure.joinStart(), t -> t < pressure.joinEnd(), t -> t * SCAN_STEP)
                .map(t -> joined.at(t, zero).soundSquared()
                        - Math.max(gas, data.at(t, zero).soundSquared()))
                .max()
                .orElseThrow();
    }
}
