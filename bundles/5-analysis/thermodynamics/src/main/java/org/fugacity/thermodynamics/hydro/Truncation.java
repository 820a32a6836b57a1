package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.Pressure;
import org.fugacity.thermodynamics.state.Trust;

/**
 * Applies the {@link Trust} to very many cells. The sizes of the omitted orders are taken at temperatures 2% apart, and
 * above the data at their end. Any number of threads may use it.
 */
public final class Truncation {
    private static final double SPACING = 0.02;
    /** The share of its error by which a parameter is moved, for the first order in it. */
    private static final double NUDGE = 0.01;
    /** Potentials over T at which every omitted order shows. */
    private static final double[] PROBE = {1, 0.2, 0.5};

    private static final Origin OMITTED = new Origin(ErrorKind.TRUNCATION, "the omitted orders");

    private record Isotherm(Pressure central, List<Pressure> nudged) {}

    private final List<Isotherm> isotherms = new ArrayList<>();
    private final double coldest;
    private final Trust trust;

    /** From the matter at temperatures within this range, in MeV. */
    public Truncation(DoubleFunction<Matter> matter, double coldest, double hottest, Trust trust) {
        this.coldest = coldest;
        this.trust = trust;
        for (int i = 0; i <= Math.ceil(Math.log(hottest / coldest) / SPACING); i++) {
            isotherms.add(isotherm(matter.apply(Math.min(hottest, coldest * Math.exp(i * SPACING)))));
        }
    }

    boolean doubts(HydroCell cell) {
        long nearest = Math.round(Math.log(cell.temperatureInMev() / coldest) / SPACING);
        Isotherm isotherm = isotherms.get((int) Math.max(0, Math.min(isotherms.size() - 1, nearest)));
        double[] mu = cell.muOverT();
        double density = densityAlong(isotherm.central, mu);
        double variance = isotherm.nudged.stream()
                .mapToDouble(each -> Math.pow((densityAlong(each, mu) - density) / NUDGE, 2))
                .sum();
        return trust.doubts(Estimate.exact(density).shifted(OMITTED, Math.sqrt(variance)));
    }

    private static Isotherm isotherm(Matter matter) {
        Pressure central = matter.central();
        double[] values =
                matter.parameters().stream().mapToDouble(Estimate::value).toArray();
        var nudged = new ArrayList<Pressure>();
        for (int k = 0; k < values.length; k++) {
            double error =
                    matter.parameters().get(k).error(ErrorKind.TRUNCATION).orElse(0);
            if (error > 0) {
                double[] moved = values.clone();
                moved[k] += NUDGE * error;
                nudged.add(matter.replica().apply(moved));
            }
        }
        // Those of the derivatives in T leave the densities alone.
        nudged.removeIf(each -> densityAlong(each, PROBE) == densityAlong(central, PROBE));
        return new Isotherm(central, nudged);
    }

    /** The density along the ray of the potentials, by which states are judged everywhere. */
    private static double densityAlong(Pressure pressure, double[] mu) {
        return Jet.dot(mu, pressure.change(mu).gradient());
    }
}
