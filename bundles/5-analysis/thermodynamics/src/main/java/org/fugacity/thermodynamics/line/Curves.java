package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.matter.Expansion;

/**
 * Some coefficients along a line as whole curves, for results that need them at several temperatures at once. Each is a
 * {@link TermCurve} through the ensembles that know it. Where none knows its slope, that of the natural spline stands in.
 */
public final class Curves {
    /** Each curve's nodes; none if fewer than two ensembles know the term. */
    private final List<double[]> nodes = new ArrayList<>();

    private final List<Estimate> parameters;

    /** The last two arguments are those of a {@link TermCurve}. */
    public Curves(double[] logT, List<Expansion> expansions, List<Powers> terms, boolean reconcile, int neighbours) {
        var inputs = new ArrayList<Estimate>();
        var sums = new ArrayList<LinearForm>();
        for (Powers term : terms) {
            int[] withValue = IntStream.range(0, logT.length)
                    .filter(i -> expansions.get(i).pressure(term).isKnown())
                    .toArray();
            int[] withSlope = Arrays.stream(withValue)
                    .filter(i -> expansions.get(i).interaction(term).isKnown())
                    .toArray();
            boolean slopes = withSlope.length > 1;
            int[] used = slopes ? withSlope : withValue;
            if (used.length < 2) {
                nodes.add(new double[0]);
                continue;
            }
            double[] x = Arrays.stream(used).mapToDouble(i -> logT[i]).toArray();
            List<Expansion> known =
                    Arrays.stream(used).mapToObj(expansions::get).toList();
            List<Estimate> c = known.stream().map(each -> each.pressure(term)).toList();
            List<Estimate> b =
                    slopes ? known.stream().map(each -> each.interaction(term)).toList() : splineSlopes(x, c);
            var curve = new TermCurve(x, c, b, reconcile && slopes, neighbours);
            // A shared node lies within its ensembles, so the end nodes move out to cover them all.
            double[] positions = curve.positions();
            positions[0] = x[0];
            positions[positions.length - 1] = x[x.length - 1];
            nodes.add(positions);
            for (double position : positions) {
                curve.at(position).forEach(sum -> sums.add(sum.shifted(inputs.size())));
            }
            inputs.addAll(c);
            inputs.addAll(b);
        }
        parameters = new Covariance(inputs).estimates(sums);
    }

    /** All that the curves depend on. */
    public List<Estimate> parameters() {
        return parameters;
    }

    /** The curves on the full sample. */
    public List<Optional<Quintic>> central() {
        return of(parameters.stream().mapToDouble(Estimate::value).toArray());
    }

    /** The curves, in the order of the terms, on one replica of the parameters. */
    public List<Optional<Quintic>> of(double[] values) {
        var curves = new ArrayList<Optional<Quintic>>();
        int offset = 0;
        for (double[] positions : nodes) {
            double[] data = Arrays.copyOfRange(values, offset, offset + TermCurve.DERIVATIVES * positions.length);
            curves.add(positions.length == 0 ? Optional.empty() : Optional.of(new Quintic(positions, data)));
            offset += data.length;
        }
        return curves;
    }

    private static List<Estimate> splineSlopes(double[] logT, List<Estimate> c) {
        Nodes nodes = Nodes.of(logT, c);
        return Estimate.derive(
                c,
                values -> Arrays.stream(logT).map(nodes.through(values)::slope).toArray());
    }
}
