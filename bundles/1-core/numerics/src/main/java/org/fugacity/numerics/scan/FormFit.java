package org.fugacity.numerics.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * One {@link Form} fitted to the data of one range. The tail's coefficients are Gaussian about zero, so all is linear.
 * Two numbers are summed over with their likelihood: the tail's strength, and a factor by which the data scatter more
 * than their errors. The prior is uniform in the strength, so a tail counts as about as strong as the data allow.
 *
 * <p>With the head H projected out of the whitened tail T and data y, T = U D V^T and z = U^T y. Mode i of the tail then
 * has the variance scatter^2 (1 + t^2 d_i^2) in z, where t is the strength over the scatter.
 */
final class FormFit {
    /** The tail's greatest strength, in units of the data's own size. */
    private static final double STRONGEST = 3;

    private static final double STRENGTH_STEP = 1.6;
    private static final double SCATTER_STEP = 1.15;
    private static final double LARGEST_SCATTER = 30;

    /** The same for data without errors, which are weighed by their rounding. */
    private static final double LARGEST_UNWEIGHED = 1e9;

    /** A tail that is this share of what the data would notice is as good as none, and its prior negligible. */
    private static final double FAINT = 0.01;

    /** The prior of the first scatter above 1. That of the others falls as their inverse. */
    private static final double DOUBT = 0.02;

    /** A weight whose logarithm lies so far below the largest is left out. */
    private static final double NEGLIGIBLE = 20;

    /** What the fit says of some sites: their values, slopes by the whitened data, and covariance. */
    record Reading(RealVector values, RealMatrix slopes, RealMatrix covariance) {}

    private final Form form;
    private final int count;
    private final double size;
    private final RealVector data;
    private final RealMatrix headSolution;
    private final RealMatrix headOfTail;
    private final SingularValueDecomposition modes;
    private final RealVector z;
    private final double residual;
    private final double logEvidence;

    /** The weight of each t, and the mean square of the scatter with it. */
    private record Strength(double t, double logWeight, double scatter2) {}

    private final List<Strength> strengths = new ArrayList<>();
    private final RealVector filter;
    private final RealMatrix modeCovariance;

    /**
     * @param count how many of the observations it takes; they must fix the head
     * @param wanted where the head is free: that makes the evidences of unlike heads comparable
     */
    FormFit(Form form, Observations observations, int count, List<Site> wanted) {
        this.form = form;
        this.count = count;
        size = observations.size();
        data = MatrixUtils.createRealVector(Arrays.copyOf(observations.values(), count));
        RealMatrix head = whitened(form.head(), observations);
        RealMatrix tail = whitened(form.tail(), observations).scalarMultiply(size);
        var equations = new QRDecomposition(head);
        headSolution = equations.getSolver().getInverse();
        headOfTail = headSolution.multiply(tail);
        int k = tail.getColumnDimension();
        // Rows of zeros give V all its columns.
        RealMatrix rest = MatrixUtils.createRealMatrix(Math.max(count, k), k);
        rest.setSubMatrix(tail.subtract(head.multiply(headOfTail)).getData(), 0, 0);
        modes = new SingularValueDecomposition(rest);
        RealVector left = data.subtract(head.operate(headSolution.operate(data)))
                .append(new ArrayRealVector(rest.getRowDimension() - count));
        z = modes.getUT().operate(left);
        residual = Math.pow(left.getDistance(modes.getU().operate(z)), 2);

        int freedom = count - wanted.size();
        addStrengths(freedom, observations.isWeighed());
        double total =
                logSum(strengths.stream().mapToDouble(Strength::logWeight).toArray());
        logEvidence = total
                - freedom * Math.log(2 * Math.PI) / 2
                + observations.logWeight(count)
                + observations.logUnexplained(count)
                + logDeterminant(new QRDecomposition(at(form.head(), wanted)))
                - logDeterminant(equations);
        strengths.replaceAll(each -> new Strength(each.t, each.logWeight - total, each.scatter2));
        strengths.removeIf(each -> each.logWeight < -NEGLIGIBLE);
        filter = new ArrayRealVector(k);
        strengths.forEach(each -> filter.combineToSelf(1, Math.exp(each.logWeight), filter(each.t)));
        modeCovariance = modeCovariance();
    }

    double logEvidence() {
        return logEvidence;
    }

    int count() {
        return count;
    }

    /** The mean square of the factor by which the data scatter more than their errors. */
    double scatter2() {
        return strengths.stream()
                .mapToDouble(each -> Math.exp(each.logWeight) * each.scatter2)
                .sum();
    }

    Reading read(List<Site> sites) {
        RealMatrix head = at(form.head(), sites);
        RealMatrix direct = head.multiply(headSolution);
        RealMatrix byMode = at(form.tail(), sites)
                .scalarMultiply(size)
                .subtract(head.multiply(headOfTail))
                .multiply(modes.getV());
        RealMatrix filtered = byMode.multiply(new DiagonalMatrix(filter.toArray()));
        return new Reading(
                direct.operate(data).add(filtered.operate(z)),
                direct.add(filtered.multiply(modes.getUT()).getSubMatrix(0, sites.size() - 1, 0, count - 1)),
                direct.multiply(direct.transpose())
                        .scalarMultiply(scatter2())
                        .add(byMode.multiply(modeCovariance).multiply(byMode.transpose())));
    }

    static double logSum(double[] logs) {
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + Math.log(Arrays.stream(logs).map(x -> Math.exp(x - largest)).sum());
    }

    private void addStrengths(int freedom, boolean weighed) {
        double[] d = modes.getSingularValues();
        double most = weighed ? LARGEST_SCATTER : LARGEST_UNWEIGHED;
        double[] scatters = DoubleStream.iterate(1, s -> s < most, s -> s * SCATTER_STEP)
                .limit(freedom > 0 ? Long.MAX_VALUE : 1)
                .toArray();
        double[] logPriors = Arrays.stream(scatters)
                .map(s -> (weighed && s > 1 ? Math.log(DOUBT / s) : 0) + (1 - freedom) * Math.log(s))
                .toArray();
        for (double t = STRONGEST; t > FAINT / Math.max(most, d[0]); t /= STRENGTH_STEP) {
            double chi2 = residual;
            double common = Math.log(t);
            for (int i = 0; i < d.length; i++) {
                double variance = 1 + t * t * d[i] * d[i];
                chi2 += z.getEntry(i) * z.getEntry(i) / variance;
                common -= Math.log(variance) / 2;
            }
            double[] logs = new double[scatters.length];
            for (int j = 0; j < logs.length; j++) {
                double s = scatters[j];
                logs[j] = t * s <= STRONGEST && t * s >= form.weakest()
                        ? logPriors[j] - chi2 / (2 * s * s)
                        : Double.NEGATIVE_INFINITY;
            }
            double largest = Arrays.stream(logs).max().orElseThrow();
            double sum = 0;
            double squares = 0;
            for (int j = 0; j < logs.length; j++) {
                double weight = logs[j] > largest - NEGLIGIBLE ? Math.exp(logs[j] - largest) : 0;
                sum += weight;
                squares += weight * scatters[j] * scatters[j];
            }
            if (sum > 0) {
                strengths.add(new Strength(t, common + largest + Math.log(sum), squares / sum));
            }
        }
    }

    /** The modes' coefficients over their z. */
    private RealVector filter(double t) {
        return MatrixUtils.createRealVector(modes.getSingularValues()).map(d -> t * t * d / (1 + t * t * d * d));
    }

    private RealMatrix modeCovariance() {
        double[] d = modes.getSingularValues();
        double[][] sum = new double[d.length][d.length];
        for (Strength each : strengths) {
            double weight = Math.exp(each.logWeight);
            double[] shift = filter(each.t).subtract(filter).ebeMultiply(z).toArray();
            for (int i = 0; i < d.length; i++) {
                double signal = Math.pow(each.t * d[i], 2);
                sum[i][i] += weight
                        * each.scatter2
                        * Math.pow(each.t / (1 + signal), 2)
                        * (signal + Math.pow(form.widening(), 2));
                for (int j = 0; j < d.length; j++) {
                    sum[i][j] += weight * shift[i] * shift[j];
                }
            }
        }
        return MatrixUtils.createRealMatrix(sum);
    }

    private RealMatrix whitened(List<ToDoubleFunction<Site>> terms, Observations observations) {
        List<Site> sites = observations.sites();
        return MatrixUtils.createRealMatrix(terms.stream()
                        .map(term -> observations.whiten(
                                sites.stream().mapToDouble(term).toArray()))
                        .map(column -> Arrays.copyOf(column, count))
                        .toArray(double[][]::new))
                .transpose();
    }

    static RealMatrix at(List<ToDoubleFunction<Site>> terms, List<Site> sites) {
        return MatrixUtils.createRealMatrix(sites.stream()
                .map(site -> terms.stream()
                        .mapToDouble(term -> term.applyAsDouble(site))
                        .toArray())
                .toArray(double[][]::new));
    }

    private static double logDeterminant(QRDecomposition equations) {
        RealMatrix r = equations.getR();
        return IntStream.range(0, r.getColumnDimension())
                .mapToDouble(i -> Math.log(Math.abs(r.getEntry(i, i))))
                .sum();
    }
}
