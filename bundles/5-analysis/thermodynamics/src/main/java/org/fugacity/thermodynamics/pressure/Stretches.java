package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Spline;

/** Several curves, as part of the parameters of a {@link Matter}. */
final class Stretches {
    private static final Spline UNKNOWN = new Spline(
            new double[] {0, 1},
            DoubleStream.generate(() -> Double.NaN).limit(6).toArray());

    private final List<Function<double[], Spline>> splines = new ArrayList<>();

    /** For each of their parameters, the range of ln T in which it has an effect. */
    private final Map<Integer, double[]> supports = new HashMap<>();

    /** Adds the curves' parameters to the list. An absent curve is unknown. */
    Stretches(List<Optional<Curve.Piece>> curves, List<Estimate> parameters) {
        for (Optional<Curve.Piece> curve : curves) {
            if (curve.isEmpty()) {
                splines.add(values -> UNKNOWN);
                continue;
            }
            int offset = parameters.size();
            Curve.Piece piece = curve.get();
            parameters.addAll(piece.parameters());
            splines.add(values -> piece.spline(values, offset));
            double[] nodes =
                    piece.spline(new double[piece.parameters().size()], 0).nodes();
            for (int k = 0; k < piece.parameters().size(); k++) {
                int node = k / 3;
                supports.put(offset + k, new double[] {
                    node == 0 ? Double.NEGATIVE_INFINITY : nodes[node - 1],
                    node + 1 == nodes.length ? Double.POSITIVE_INFINITY : nodes[node + 1]
                });
            }
        }
    }

    /** On one replica of all parameters. */
    List<Spline> splines(double[] values) {
        return splines.stream().map(spline -> spline.apply(values)).toList();
    }

    /** Passes every parameter but those of the curves that have no effect between two values of ln T. */
    IntPredicate between(double one, double other) {
        return index -> {
            double[] support = supports.get(index);
            return support == null || !(support[1] < Math.min(one, other) || support[0] > Math.max(one, other));
        };
    }
}
