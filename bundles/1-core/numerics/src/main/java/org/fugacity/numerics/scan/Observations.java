package org.fugacity.numerics.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.fit.LinearFit;

/**
 * The data of one fit with their weights, folded and in rising {@link Site#reach}. A measured covariance is noisy, and a
 * fit leans on whatever it happens to understate. So its correlations are shrunk, and the errors widened, by as much as
 * the number of jackknife blocks asks for.
 */
public final class Observations {
    /** Data without any error are weighed as if they were right to this share of their size, until they scatter more. */
    private static final double ROUNDING = 1e-9;

    /** Keeps cumulants that determine each other from being weighed without bound. */
    private static final double LEAST_SHRINKAGE = 0.01;

    private static final int NEIGHBOURS = 3;

    /** The degrees of freedom that their variance counts for. */
    private static final double BORROWED = 12;

    /** One whose variance is larger still, as at a transition, says no more. */
    private static final double LARGEST_RATIO = 16;

    /** One ensemble's data, from an index on, and the inverse of their covariance's Cholesky factor. */
    private record Block(int start, RealMatrix whitener) {}

    private final List<Datum> data;
    private final List<Site> sites;
    private final List<Estimate> widened = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final double[] errors;
    private final double size;
    private final boolean weighed;

    /** At least one of them must have a value. */
    public Observations(List<Datum> measured) {
        data = measured.stream()
                .filter(Datum::tells)
                .map(Datum::folded)
                .sorted(Comparator.comparingDouble((Datum datum) -> datum.site().reach())
                        .thenComparing(Datum::ensemble)
                        .thenComparing(datum -> datum.site().powers()))
                .toList();
        sites = data.stream().map(Datum::site).toList();
        int lowest = data.stream()
                .mapToInt(datum -> datum.site().powers().order())
                .min()
                .orElseThrow();
        size = largest(site -> site.powers().order() <= lowest + 1);
        weighed = data.stream().anyMatch(datum -> datum.noise() > 0);
        errors = data.stream().mapToDouble(this::weighingError).toArray();
        for (int start = 0, end = 1; end <= data.size(); end++) {
            if (end == data.size()
                    || !data.get(end).ensemble().equals(data.get(start).ensemble())) {
                addBlock(start, end);
                start = end;
            }
        }
    }

    public int count() {
        return data.size();
    }

    public List<Site> sites() {
        return sites;
    }

    /** Whether any has an error. If none has, chi^2 says nothing. */
    public boolean isWeighed() {
        return weighed;
    }

    /** The measured numbers, {@link #whiten whitened}. */
    public double[] values() {
        return whiten(widened.stream().mapToDouble(Estimate::value).toArray());
    }

    /** Numbers at the sites, combined as the data must be for independent errors of one. Each uses none of higher reach. */
    public double[] whiten(double[] numbers) {
        double[] white = new double[numbers.length];
        for (Block block : blocks) {
            for (int i = 0; i < block.whitener.getRowDimension(); i++) {
                for (int j = 0; j <= i; j++) {
                    white[block.start + i] += block.whitener.getEntry(i, j) * numbers[block.start + j];
                }
            }
        }
        return white;
    }

    /** A value that moves with the first whitened data by these slopes, and with their errors widened by a factor. */
    public Estimate propagate(double value, double[] slopes, double factor) {
        double[] white = Arrays.copyOf(slopes, count());
        double[] weights = new double[count()];
        for (Block block : blocks) {
            double[] own = block.whitener.preMultiply(
                    Arrays.copyOfRange(white, block.start, block.start + block.whitener.getRowDimension()));
            System.arraycopy(own, 0, weights, block.start, own.length);
        }
        return stretched(Estimate.sum(widened, weights), factor, value);
    }

    /** That of the lowest two orders, which is natural for the others too. */
    double size() {
        return size;
    }

    /** The logarithm of the Jacobian of {@link #whiten}, for so many data. */
    double logWeight(int first) {
        return blocks.stream()
                .filter(block -> block.start < first)
                .flatMapToDouble(block -> IntStream.range(0, block.whitener.getRowDimension())
                        .mapToDouble(i -> Math.log(block.whitener.getEntry(i, i))))
                .sum();
    }

    /** The log likelihood of the data after so many if nothing but their size is known: a Cauchy distribution. */
    double logUnexplained(int first) {
        return data.stream()
                .skip(first)
                .mapToDouble(datum -> {
                    double scale = Math.max(
                            size,
                            largest(site -> site.powers().equals(datum.site().powers())));
                    return -Math.log(
                            Math.PI * scale * (1 + Math.pow(datum.value().value() / scale, 2)));
                })
                .sum();
    }

    private double largest(Predicate<Site> among) {
        return data.stream()
                .filter(datum -> among.test(datum.site()))
                .mapToDouble(datum -> Math.abs(datum.value().value()) + (datum.noise() > 0 ? datum.noise() : 0))
                .reduce(Float.MIN_NORMAL, Math::max);
    }

    /** One without an error of its own is weighed like the same cumulant elsewhere, or else like any. */
    private double weighingError(Datum datum) {
        if (!weighed || datum.noise() > 0) {
            return Math.max(weighed ? datum.noise() : 0, ROUNDING * size);
        }
        List<Datum> alike = data.stream()
                .filter(other -> other.noise() > 0
                        && other.site().powers().equals(datum.site().powers()))
                .toList();
        return LinearFit.weighingErrors(Stream.concat(Stream.of(datum), (alike.isEmpty() ? data : alike).stream())
                .mapToDouble(Datum::noise)
                .toArray())[0];
    }

    private void addBlock(int start, int end) {
        int n = end - start;
        List<Estimate> noises = data.subList(start, end).stream()
                .map(datum -> datum.value().noise())
                .toList();
        double freedom =
                noises.stream().mapToDouble(Observations::freedom).min().orElseThrow();
        double shrinkage = Math.max(LEAST_SHRINKAGE, n / (n + freedom));
        double common = Math.sqrt(1 + (1 + n * (1 - shrinkage)) / freedom);
        double[] widenings = IntStream.range(start, end)
                .mapToDouble(i -> common * towardsOthers(i, freedom))
                .toArray();
        double[][] correlation = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double own = noises.get(i).covariance(noises.get(j)) / (errors[start + i] * errors[start + j]);
                correlation[i][j] = i == j ? 1 : Double.isNaN(own) ? 0 : (1 - shrinkage) * own;
                correlation[j][i] = correlation[i][j];
            }
            Estimate value = data.get(start + i).value();
            widened.add(stretched(value, widenings[i], value.value()));
        }
        RealMatrix scales = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, n)
                .mapToDouble(i -> 1 / (widenings[i] * errors[start + i]))
                .toArray());
        RealMatrix factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation)).getL();
        blocks.add(new Block(start, MatrixUtils.inverse(factor).multiply(scales)));
    }

    /**
     * A short sample that has met no rare configuration is both wrong and calm. So an error below that of the same cumulant at
     * the neighbouring potentials is raised towards it, by this factor.
     */
    private double towardsOthers(int index, double freedom) {
        Site own = data.get(index).site();
        double others = IntStream.range(0, count())
                .filter(i -> i != index && data.get(i).site().powers().equals(own.powers()))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> Math.abs(data.get(i).site().reach() - own.reach())))
                .limit(NEIGHBOURS)
                .mapToDouble(i -> Math.min(Math.pow(errors[i] / errors[index], 2), LARGEST_RATIO))
                .average()
                .orElse(1);
        return Math.sqrt(1 + Math.max(0, others - 1) * BORROWED / (BORROWED + freedom));
    }

    /** The degrees of freedom of its error. A stated one has infinitely many. */
    private static double freedom(Estimate noise) {
        return noise.origins().stream()
                .filter(origin -> origin.kind() == ErrorKind.STATISTICS)
                .mapToDouble(origin -> noise.replicas(origin).length - 1)
                .filter(count -> count > 0)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** With its errors times a factor, about another value. */
    private static Estimate stretched(Estimate estimate, double factor, double value) {
        return Estimate.sum(List.of(estimate, Estimate.exact(value - factor * estimate.value())), factor, 1);
    }
}
