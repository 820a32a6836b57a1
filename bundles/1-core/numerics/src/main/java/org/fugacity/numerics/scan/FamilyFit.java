package org.fugacity.numerics.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.fit.LinearFit;

/**
 * The fit of cumulants that are derivatives of one function, averaged over every {@link Form} and range by their
 * evidence. The data's errors pass through the mean of the fits. What else the fits leave open is a truncation error.
 */
final class FamilyFit {
    /** Potentials up to this one are always taken. */
    private static final double SAFE = Math.PI / 2;

    private static final int MOST_RANGES = 6;

    /** The log prior of each shortening of the range. */
    private static final double SHORTENING = -1;

    private static final double NEGLIGIBLE = 1e-4;

    private final Observations observations;
    private final List<Site> wanted;
    private final Map<FormFit, Double> weights = new LinkedHashMap<>();

    private FamilyFit(Observations observations, List<Powers> terms, boolean onAxis) {
        this.observations = observations;
        wanted = terms.stream().map(Site::atZero).toList();
        List<Site> sites = observations.sites();
        List<Integer> ranges = ranges(sites, terms);
        var logs = new LinkedHashMap<FormFit, Double>();
        for (int count : ranges) {
            double reach = sites.get(count - 1).reach();
            for (Form form : onAxis ? Form.alongAxis(terms, reach) : Form.inPlane(terms, reach)) {
                if (fixes(sites.subList(0, count), form.head())) {
                    var fit = new FormFit(form, observations, count, wanted);
                    logs.put(fit, fit.logEvidence() + SHORTENING * ranges.indexOf(count));
                }
            }
        }
        double best = Collections.max(logs.values());
        logs.forEach((fit, log) -> weights.put(fit, Math.exp(log - best)));
        weights.values().removeIf(weight -> weight < NEGLIGIBLE);
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((fit, weight) -> weight / total);
    }

    /**
     * Gives up the highest orders until the data fix the others. Empty if none is left.
     *
     * @param terms the cumulants at zero mu that are wanted, in rising order
     */
    static Optional<FamilyFit> of(List<Datum> data, List<Powers> terms, boolean onAxis) {
        if (data.stream().noneMatch(Datum::tells) || terms.isEmpty()) {
            return Optional.empty();
        }
        var observations = new Observations(data);
        int highest = terms.get(terms.size() - 1).order();
        return suffice(observations.sites(), terms)
                ? Optional.of(new FamilyFit(observations, terms, onAxis))
                : of(data, terms.stream().filter(term -> term.order() < highest).toList(), onAxis);
    }

    /** The cumulants at zero mu, with their correlations. */
    Map<Powers, Estimate> cumulants(String name) {
        List<Estimate> estimates = at(wanted, name);
        return IntStream.range(0, wanted.size())
                .boxed()
                .collect(Collectors.toMap(i -> wanted.get(i).powers(), estimates::get));
    }

    /** The name is that of the truncation error's origins, which only results of one call may share. */
    List<Estimate> at(List<Site> sites, String name) {
        int n = sites.size();
        var readings = new LinkedHashMap<FormFit.Reading, Double>();
        // A fit says nothing beyond its own range.
        double needed =
                Math.min(reach(), sites.stream().mapToDouble(Site::reach).max().orElseThrow());
        weights.forEach((fit, weight) -> {
            if (reach(fit.count()) >= needed) {
                readings.put(fit.read(sites), weight / share(needed));
            }
        });
        RealVector mean = new ArrayRealVector(n);
        RealMatrix slopes = MatrixUtils.createRealMatrix(n, observations.count());
        readings.forEach((reading, weight) -> {
            mean.combineToSelf(1, weight, reading.values());
            int last = reading.slopes().getColumnDimension() - 1;
            slopes.setSubMatrix(
                    slopes.getSubMatrix(0, n - 1, 0, last)
                            .add(reading.slopes().scalarMultiply(weight))
                            .getData(),
                    0,
                    0);
        });
        double scatter = scatter();
        RealMatrix open = slopes.multiply(slopes.transpose()).scalarMultiply(-scatter * scatter);
        for (var each : readings.entrySet()) {
            RealVector shift = each.getKey().values().subtract(mean);
            open = open.add(
                    each.getKey().covariance().add(shift.outerProduct(shift)).scalarMultiply(each.getValue()));
        }
        var estimates = new ArrayList<Estimate>();
        for (int i = 0; i < n; i++) {
            estimates.add(observations.propagate(mean.getEntry(i), slopes.getRow(i), scatter));
        }
        return withModes(estimates, open, name);
    }

    /** The factor by which the data scatter about the fit more than their errors, which are widened by it. */
    double scatter() {
        return Math.sqrt(weights.entrySet().stream()
                .mapToDouble(each -> each.getValue() * each.getKey().scatter2())
                .sum());
    }

    boolean isWeighed() {
        return observations.isWeighed();
    }

    /** The highest that the fits with most of the weight take in. */
    double reach() {
        return weights.keySet().stream()
                .mapToDouble(fit -> reach(fit.count()))
                .filter(reach -> share(reach) >= 0.5)
                .max()
                .orElseThrow();
    }

    private double reach(int count) {
        return observations.sites().get(count - 1).reach();
    }

    /** The weight of the fits that reach so far. */
    private double share(double reach) {
        return weights.entrySet().stream()
                .filter(each -> reach(each.getKey().count()) >= reach)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** Adds a covariance by its Cholesky factor. Rounding and the scatter may leave a pivot below zero, which adds nothing. */
    private static List<Estimate> withModes(List<Estimate> estimates, RealMatrix covariance, String name) {
        var shifted = new ArrayList<>(estimates);
        RealMatrix left = covariance;
        for (int k = 0; k < estimates.size(); k++) {
            double pivot = left.getEntry(k, k);
            if (pivot > NEGLIGIBLE * Math.abs(covariance.getEntry(k, k))) {
                RealVector mode = left.getColumnVector(k).mapDivide(Math.sqrt(pivot));
                var origin = new Origin(ErrorKind.TRUNCATION, name + ", mode " + k);
                for (int i = k; i < estimates.size(); i++) {
                    // No mode may give a later term more than is left of its variance.
                    double most = Math.sqrt(Math.max(0, left.getEntry(i, i)));
                    mode.setEntry(i, Math.max(-most, Math.min(most, mode.getEntry(i))));
                    shifted.set(i, shifted.get(i).shifted(origin, mode.getEntry(i)));
                }
                left = left.subtract(mode.outerProduct(mode));
            }
        }
        return shifted;
    }

    /** How many of the data each range takes, from all of them down. */
    private static List<Integer> ranges(List<Site> sites, List<Powers> terms) {
        List<Integer> all = IntStream.iterate(sites.size(), count -> count > 0, count -> count - 1)
                .filter(count -> count == sites.size()
                        || (sites.get(count).reach()
                                        > Math.max(SAFE, sites.get(count - 1).reach())
                                && suffice(sites.subList(0, count), terms)))
                .boxed()
                .toList();
        int stride = (all.size() + MOST_RANGES - 1) / MOST_RANGES;
        return IntStream.range(0, all.size())
                .filter(k -> k % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    /** They fix the terms with one to spare, or else they are those terms, as measured at zero mu. */
    private static boolean suffice(List<Site> sites, List<Powers> terms) {
        return (sites.size() > terms.size() || sites.stream().allMatch(site -> site.reach() == 0))
                && fixes(
                        sites,
                        terms.stream().map(term -> Form.monomial(term, 1)).toList());
    }

    private static boolean fixes(List<Site> sites, List<ToDoubleFunction<Site>> terms) {
        double[] ones = sites.stream().mapToDouble(site -> 1).toArray();
        return LinearFit.of(FormFit.at(terms, sites).getData(), ones, ones).isPresent();
    }
}
