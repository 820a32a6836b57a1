package org.fugacity.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.fugacity.api.Cell;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * The pressure and the interaction measure between a table's rows, by cubic splines in ln T.
 *
 * <p>Tables do not give the correlations of their errors, so two smooth shifts of the whole curve stand in for them:
 * sigma_p (cos theta, sin theta) of p, and its slope sigma_I (cos phi, sin phi) of I. That I is the slope of p fixes the
 * angles: cos(phi - theta) = sigma_p'/sigma_I and theta' = sin(phi - theta) sigma_I/sigma_p.
 */
final class ZeroMuCurve {
    /** The share of each error that belongs to its temperature alone. It makes room for the table's rounding. */
    private static final double ALONE = 0.02;

    /** Of a quantity X = a p + I: the interaction measure, the energy or the entropy. Errors are NaN if unknown. */
    record TableRow(double temperature, double pressure, double pressureError, double other, double otherError) {}

    private record Band(UnivariateFunction value, Optional<UnivariateFunction> error, UnivariateFunction angle) {}

    private final double[] logTemperatures;
    private final String tag;
    private final Band pressure;
    private final Band interaction;

    /** @param rows two or more, in rising temperature */
    ZeroMuCurve(List<TableRow> rows, int a) {
        int size = rows.size();
        logTemperatures = column(rows, row -> Math.log(row.temperature));
        tag = Origins.tag(Arrays.stream(column(rows, TableRow::pressure)));
        Map<Double, Estimate> errorSlopes = SmoothCurve.derivatives(
                rows.stream()
                        .map(row ->
                                new SmoothCurve.Point(row.temperature, row.pressureError, OptionalDouble.empty(), ""))
                        .toList(),
                "");
        double[] errors = new double[size];
        double[] theta = new double[size];
        double[] phi = new double[size];
        double lastRate = 0;
        for (int i = 0; i < size; i++) {
            TableRow row = rows.get(i);
            double sigma = row.pressureError;
            double slope =
                    errorSlopes.getOrDefault(row.temperature, Estimate.exact(0)).value();
            // sigma_X^2 = a^2 sigma_p^2 + 2 a sigma_p sigma_p' + sigma_I^2
            errors[i] = a == 0
                    ? row.otherError
                    : Math.sqrt(Math.max(
                            slope * slope, row.otherError * row.otherError - a * sigma * (a * sigma + 2 * slope)));
            double between = errors[i] > 0 ? Math.acos(Math.max(-1, Math.min(1, slope / errors[i]))) : 0;
            double rate = sigma > 0 && errors[i] > 0 ? Math.sin(between) * errors[i] / sigma : 0;
            theta[i] =
                    i == 0 ? 0 : theta[i - 1] + (rate + lastRate) / 2 * (logTemperatures[i] - logTemperatures[i - 1]);
            phi[i] = theta[i] + between;
            lastRate = rate;
        }
        pressure = band(column(rows, TableRow::pressure), column(rows, TableRow::pressureError), theta);
        interaction = band(column(rows, row -> row.other - a * row.pressure), errors, phi);
    }

    /** For a temperature within the table. */
    ZeroMu.Values at(double temperature) {
        return new ZeroMu.Values(at(pressure, "p", temperature), at(interaction, "I", temperature));
    }

    private Estimate at(Band band, String name, double temperature) {
        double x = Math.log(temperature);
        double value = band.value.value(x);
        if (band.error.isEmpty()) {
            return Estimate.withUnknownError(value, "zero-mu " + name + tag);
        }
        double error = band.error.get().value(x);
        double shared = error * Math.sqrt(1 - ALONE * ALONE);
        double angle = band.angle.value(x);
        var replicas = new HashMap<Origin, double[]>();
        Map.of(
                        "zero-mu band 1",
                        shared * Math.cos(angle),
                        "zero-mu band 2",
                        shared * Math.sin(angle),
                        "zero-mu " + name + " at " + Cell.of(temperature) + " MeV",
                        ALONE * error)
                .forEach((origin, shift) ->
                        replicas.put(Origin.input(origin + tag), new double[] {value - shift, value + shift}));
        return new Estimate(value, replicas);
    }

    private Band band(double[] values, double[] errors, double[] angles) {
        return new Band(
                spline(values),
                Optional.of(errors)
                        .filter(all -> Arrays.stream(all).allMatch(Double::isFinite))
                        .map(this::spline),
                spline(angles));
    }

    private UnivariateFunction spline(double[] values) {
        return (values.length > 2 ? new SplineInterpolator() : new LinearInterpolator())
                .interpolate(logTemperatures, values);
    }

    private static double[] column(List<TableRow> rows, ToDoubleFunction<TableRow> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }
}
