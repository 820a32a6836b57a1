package org.fugacity.numerics.scan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/**
 * The Taylor series at zero mu that all cumulants of a scan follow from. A scan in mu_B raises the order in mu_B alone:
 * a term whose order in mu_Q and mu_S was not measured stays unknown. Immutable.
 *
 * <p>At mu_S = 0, the cumulants of each order in mu_Q and mu_S are the derivatives of one function of mu_B, and make one
 * {@link FamilyFit}. Elsewhere those of each order in mu_Q do. The family of the baryons sets the range for all.
 */
public final class JointFit {
    /** Data that scatter this many times their errors about every form are not the cumulants of one pressure. */
    private static final double HOPELESS = 10;

    /** From this scatter on the user is told. */
    private static final double WORTH_TELLING = 1.5;

    private static final int LOWEST_ORDER = 6;

    /** How far a fit stays from a transition that it has seen. */
    private static final double CLEARANCE = 0.3;

    /** A scan must reach so far to see one. */
    private static final double SIGHT = 2;

    /** A density that must fall to zero at pi so many times as steeply as it rose does so in a jump, rounded by the volume. */
    private static final double STEEP = 5;

    /** A density at pi below this share of chi_2^B is no jump. */
    private static final double LEAST_JUMP = 0.1;

    private static final double ERRORS = 4;

    private static final Powers BARYONS = Powers.of(0, 0, 0);

    private final String name;
    private final List<Datum> data;
    private final int order;
    private final boolean onAxis;
    private final Map<Powers, FamilyFit> families = new TreeMap<>();
    private final Map<Powers, Double> scatters = new TreeMap<>();
    private final boolean transition;
    private final double reach;
    private final Series series;

    private JointFit(String name, List<Datum> data, int order, double limit) {
        this.name = name;
        this.data = List.copyOf(data);
        this.order = order;
        onAxis = data.stream().allMatch(datum -> datum.site().isOnAxis());
        Optional<FamilyFit> baryons = fit(BARYONS, limit);
        transition = onAxis && baryons.filter(this::jumps).isPresent();
        if (transition && baryons.orElseThrow().reach() > Math.PI - CLEARANCE) {
            baryons = fit(BARYONS, Math.PI - CLEARANCE);
        }
        double taken = baryons.map(FamilyFit::reach).orElse(limit);
        boolean shortened = data.stream()
                .anyMatch(datum -> datum.tells()
                        && family(datum.site().powers()).equals(BARYONS)
                        && datum.site().reach() > taken);
        reach = shortened ? taken : limit;
        baryons.ifPresent(fit -> keep(BARYONS, fit));
        data.stream()
                .map(datum -> family(datum.site().powers()))
                .distinct()
                .filter(family -> !family.equals(BARYONS))
                .forEach(family -> fit(family, reach).ifPresent(fit -> keep(family, fit)));
        series = collect();
    }

    /**
     * @param name goes into those of its origins, so no other fit may have it
     * @param order the pipeline's
     */
    public static JointFit of(String name, List<Datum> data, int order) {
        return new JointFit(
                name, data, order(data.stream().map(Datum::site).toList(), order), Double.POSITIVE_INFINITY);
    }

    /** The fit of another quantity of the same scan, to the same order and over no wider a range. */
    public JointFit alike(String quantity, List<Datum> others) {
        return new JointFit(name + ", " + quantity, others, order, reach);
    }

    /** That of the fit, if the data suffice: two above the measured one, and at least 6 and the pipeline's. */
    public static int order(List<Site> sites, int ofPipeline) {
        int measured =
                sites.stream().mapToInt(site -> site.powers().order()).max().orElse(0) / 2 * 2;
        boolean alongStrangeness = farthest(sites, Site::strangeness) > farthest(sites, Site::baryon);
        return alongStrangeness
                ? Math.min(measured, ofPipeline)
                : Math.max(Math.max(LOWEST_ORDER, ofPipeline), Math.min(measured, ofPipeline) + 2);
    }

    /** In B, Q and S, without the constant, to the highest order that has a known term. */
    public Series series() {
        return series;
    }

    /** As they were given, those that the fit leaves out too. */
    public List<Datum> data() {
        return data;
    }

    /** Whether a site lies within the fit's range. */
    public boolean takes(Site site) {
        return site.reach() <= reach;
    }

    /** The fit at a site. It is unknown beyond the range, and for a cumulant whose like was not fitted. */
    public Estimate at(Site site) {
        FamilyFit fit = families.get(family(site.powers()));
        if (fit == null || site.reach() > fit.reach()) {
            return Estimate.unknown();
        }
        return site.vanishes()
                ? Estimate.exact(0)
                : fit.at(List.of(site.folded()), name + " at " + site).get(0).times(site.sign());
    }

    /** Whether the density jumps at Im mu_B/T = pi. */
    public boolean seesRobergeWeiss() {
        return transition;
    }

    /** The highest {@link Site#reach} among the data that it takes. */
    public double reach() {
        return data.stream()
                .map(Datum::site)
                .filter(this::takes)
                .mapToDouble(Site::reach)
                .max()
                .orElse(0);
    }

    /** The largest factor by which a family's errors were widened, since its data scatter more than they say. */
    public double scatter() {
        return scatters.values().stream().reduce(1.0, Math::max);
    }

    /** Whether that is more than chance gives. */
    public boolean scatters() {
        return scatter() > WORTH_TELLING;
    }

    /** Whether no form describes some of the data, whose terms are then unknown. */
    public boolean fails() {
        return scatter() > HOPELESS;
    }

    private void keep(Powers family, FamilyFit fit) {
        scatters.put(family, fit.isWeighed() ? fit.scatter() : 1);
        if (!fit.isWeighed() || fit.scatter() <= HOPELESS) {
            families.put(family, fit);
        }
    }

    private Powers family(Powers powers) {
        return Powers.of(0, powers.get(1), onAxis ? powers.get(2) : 0);
    }

    /** Wants each term that a measured cumulant gives when it is derived by mu_B. */
    private Optional<FamilyFit> fit(Powers family, double limit) {
        List<Datum> own = data.stream()
                .filter(datum -> datum.tells()
                        && datum.site().reach() <= limit
                        && family(datum.site().powers()).equals(family))
                .toList();
        List<Powers> wanted = Powers.even(3, order).stream()
                .filter(term -> term.order() > 0
                        && own.stream()
                                .map(datum -> datum.site().powers())
                                .anyMatch(measured -> measured.get(0) <= term.get(0)
                                        && measured.get(1) == term.get(1)
                                        && measured.get(2) == term.get(2)))
                .sorted(Comparator.comparingInt(Powers::order))
                .toList();
        return FamilyFit.of(own, wanted, onAxis);
    }

    private Series collect() {
        var known = new HashMap<Powers, Estimate>();
        families.forEach((family, fit) ->
                known.putAll(fit.cumulants("joint fit of " + name + ", Q" + family.get(1) + " S" + family.get(2))));
        int highest = known.keySet().stream().mapToInt(Powers::order).max().orElse(0);
        return new Series(
                Basis.CHARGES,
                Powers.even(3, highest).stream()
                        .filter(term -> term.order() > 0)
                        .collect(Collectors.toMap(
                                term -> term,
                                term -> known.containsKey(term)
                                        ? known.get(term).times(1 / term.factorial())
                                        : Estimate.unknown())));
    }

    /** Without a transition, periodicity and charge conjugation take the density through zero at pi. */
    private boolean jumps(FamilyFit baryons) {
        List<Datum> near = data.stream()
                .filter(datum -> datum.site().reach() >= SIGHT && datum.tells())
                .map(Datum::folded)
                .toList();
        if (near.isEmpty() || (baryons.isWeighed() && baryons.scatter() > HOPELESS)) {
            return false;
        }
        List<Estimate> fitted = baryons.at(List.of(Site.ofBaryons(Math.PI, 1), Site.ofBaryons(0, 2)), name);
        Estimate slope = fitted.get(1);
        return (isPositive(fitted.get(0)) && fitted.get(0).value() > LEAST_JUMP * Math.abs(slope.value()))
                || near.stream()
                        .filter(datum -> datum.site().powers().equals(Powers.of(1, 0, 0)) && slope.value() > 0)
                        .anyMatch(datum -> isPositive(datum.value()
                                .minus(slope.times(
                                        STEEP * (Math.PI - datum.site().baryon())))));
    }

    private static boolean isPositive(Estimate estimate) {
        return estimate.value() > ERRORS * estimate.error().orElse(Double.POSITIVE_INFINITY);
    }

    private static double farthest(List<Site> sites, ToDoubleFunction<Site> potential) {
        return sites.stream()
                .mapToDouble(site -> Math.abs(potential.applyAsDouble(site.folded())))
                .max()
                .orElse(0);
    }
}
