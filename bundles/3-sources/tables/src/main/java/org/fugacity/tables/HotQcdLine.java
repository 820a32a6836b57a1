package org.fugacity.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.curve.Spline;

/** HotQCD's line of constant physics. It never leaves the range of its scale's fit. */
record HotQcdLine(double massRatio, HotQcdScale scale) implements Trajectory {
    private static final List<String> COLUMNS = List.of(
            "beta",
            "light",
            "heavy",
            "u0",
            "spacing",
            "scale",
            "a_fk",
            "slope_beta",
            "slope_light",
            "slope_heavy",
            "slope_u0");

    @Override
    public Parameters at(double beta) {
        if (!scale.covers(beta)) {
            throw new InputException(
                    "HotQCD's scale " + scale + " holds for beta from " + scale.lowestBeta + " to " + scale.highestBeta
                            + ", and is not extrapolated to " + beta,
                    "Choose another scale, or give the ensemble its masses, u0, temperature and slopes.");
        }
        double heavy = HotQcdScale.strangeMass(beta);
        double slope = scale.spacing(beta) / derivative(scale::spacing, beta);
        Estimate betaSlope =
                Estimate.exact(slope).shifted(fitOrigin(), -slope * slope * derivative(scale::rivalShift, beta));
        Estimate heavySlope = betaSlope.times(derivative(HotQcdScale::strangeMass, beta));
        return new Parameters(
                OptionalDouble.of(beta),
                Optional.of(new Masses(heavy / massRatio, heavy)),
                OptionalDouble.of(1),
                false,
                OptionalDouble.empty(),
                OptionalDouble.of(scale.spacing(beta)),
                Optional.of(new Slopes(
                        betaSlope, heavySlope.times(1 / massRatio), heavySlope, Optional.of(Estimate.exact(0)))));
    }

    /** Good to about nine digits. */
    private static double derivative(DoubleUnaryOperator f, double beta) {
        double step = 1e-5;
        return (f.applyAsDouble(beta + step) - f.applyAsDouble(beta - step)) / (2 * step);
    }

    @Override
    public OptionalDouble beta(double temperature, int nt) {
        double lowest = temperature(scale.lowestBeta, nt);
        double highest = temperature(scale.highestBeta, nt);
        // HotQCD's own tables give the ends of the range to two decimals.
        if (!(temperature >= lowest * (1 - Spline.SAME) && temperature <= highest * (1 + Spline.SAME))) {
            throw new InputException(
                    String.format(
                            Locale.ROOT,
                            "at Nt = %d HotQCD's scale %s holds from %.2f to %.2f MeV, and is not extrapolated to %s",
                            nt,
                            scale,
                            lowest,
                            highest,
                            Cell.of(temperature)),
                    "Choose another Nt or another scale.");
        }
        double within = Math.max(lowest, Math.min(highest, temperature));
        return OptionalDouble.of(new BrentSolver(1e-14)
                .solve(200, beta -> temperature(beta, nt) - within, scale.lowestBeta, scale.highestBeta));
    }

    private double temperature(double beta, int nt) {
        return Parameters.HBAR_C / (scale.spacing(beta) * nt);
    }

    @Override
    public Scale scale(double beta) {
        Estimate shift = Estimate.exact(0)
                .shifted(
                        new Origin(ErrorKind.SCALE, scale == HotQcdScale.R1_2021 ? "r1 in fm" : "f_K in MeV"),
                        scale.unitError)
                .shifted(fitOrigin(), scale.covers(beta) ? -scale.rivalShift(beta) : 0);
        return new Scale(Optional.of(scale.toString()), aFk(beta), shift);
    }

    private Origin fitOrigin() {
        return new Origin(ErrorKind.SCALE, "fit of " + scale);
    }

    private OptionalDouble aFk(double beta) {
        return scale != HotQcdScale.R1_2021 && scale.covers(beta)
                ? OptionalDouble.of(scale.inLatticeUnits(beta))
                : OptionalDouble.empty();
    }

    @Override
    public Optional<String> otherAction(String operator, Optional<String> gaugeAction) {
        boolean treeLevel = gaugeAction
                .map(List.of("tree-symanzik", "tadpole-symanzik")::contains)
                .orElse(true);
        return operator.equals("hisq") && treeLevel
                ? Optional.empty()
                : Optional.of("operator: hisq and gauge-action: tree-symanzik");
    }

    @Override
    public Table describe(List<Double> betas, Notices notices) {
        notices.note("Spacings and temperatures are on HotQCD's scale " + scale + ".");
        return new Table(COLUMNS, betas.stream().sorted().map(this::row).toList());
    }

    private List<Cell> row(double beta) {
        Parameters point = at(beta);
        Masses masses = point.masses().orElseThrow();
        Slopes slopes = point.slopes().orElseThrow();
        return List.of(
                Cell.of(beta),
                Cell.of(masses.light()),
                Cell.of(masses.heavy()),
                Cell.of(1),
                Cell.of(scale.spacing(beta)),
                Cell.of(scale.toString()),
                Cell.of(aFk(beta).orElse(Double.NaN)),
                Cell.of(slopes.beta().value()),
                Cell.of(slopes.light().value()),
                Cell.of(slopes.heavy().value()),
                Cell.of(0));
    }
}
