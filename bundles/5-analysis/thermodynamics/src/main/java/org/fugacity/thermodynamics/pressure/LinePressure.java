package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;
import org.fugacity.numerics.curve.Spline;

/** One pressure p(T, mu_B, mu_Q, mu_S) along a line: a curve in T for each Taylor coefficient. */
public final class LinePressure {
    private static final Spline UNKNOWN = new Spline(
            new double[] {0, 1}, new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN});

    private final Line<EnsembleResult> line;
    private final List<Terms> ensembles;
    private final Expansion expansion;
    private final boolean reconcile;
    private final int order;
    private final Map<Powers, Optional<Curve>> curves = new HashMap<>();

    /**
     * Draws its curves when they are first needed.
     *
     * @param reconcile whether c and b are first made to agree within their noise
     */
    public LinePressure(Line<EnsembleResult> line, Expansion expansion, boolean reconcile) {
        this.line = line;
        this.expansion = expansion;
        this.reconcile = reconcile;
        ensembles = line.members().stream()
                .map(ensemble -> Terms.of(ensemble.coefficients(), Basis.CHARGES))
                .toList();
        order = expansion == Expansion.T_PRIME
                ? 4
                : ensembles.stream().mapToInt(Terms::order).min().orElseThrow();
    }

    /** That of the Taylor series is the highest that all ensembles have. */
    public int order() {
        return order;
    }

    /** Empty if fewer than two ensembles know the term. */
    public Optional<Curve> curve(Powers term) {
        return curves.computeIfAbsent(term, this::draw);
    }

    /** For a temperature in MeV that the line covers. A term is unknown beyond the ensembles that know it. */
    public Terms terms(double temperature) {
        if (line.size() == 1) {
            return ensembles.get(0);
        }
        return read(temperature, Curve::at);
    }

    /** The same from cubics and without errors, as a measure of the interpolation's error. */
    public Terms byCubics(double temperature) {
        return read(
                temperature,
                (curve, x) -> Arrays.stream(curve.central().cubicAt(x))
                        .mapToObj(Estimate::exact)
                        .toList());
    }

    /** In its expansion. */
    public Matter at(double temperature) {
        return of(terms(temperature), temperature);
    }

    /** The same, where the {@link #terms} at that temperature are at hand. */
    public Matter of(Terms terms, double temperature) {
        return expansion == Expansion.TAYLOR ? terms.taylor(line.name()) : alongRays(terms, Math.log(temperature));
    }

    /** The older T' expansion; its pressures are {@link ShiftedPressure}s. chi_2^B must have a curve. */
    public Matter shifted(double temperature, boolean sixthOrder) {
        double logT = Math.log(temperature);
        var parameters = new ArrayList<Estimate>();
        for (int n : new int[] {0, 4, 6}) {
            parameters.addAll(curve(Powers.of(n, 0, 0))
                    .filter(curve -> curve.covers(logT) && (n < 6 || sixthOrder))
                    .map(curve -> curve.at(logT).subList(0, 2))
                    .orElse(List.of(Estimate.unknown(), Estimate.unknown())));
        }
        int omitted = parameters.size();
        parameters.add(doubt("the next term of T'"));
        Curve second = curve(Powers.of(2, 0, 0)).orElseThrow();
        Curve.Piece piece = second.piece(second.first(), second.last());
        parameters.addAll(piece.parameters());
        return new Matter(
                parameters,
                values -> new ShiftedPressure(values, piece.spline(values, omitted + 1), logT, values[omitted]));
    }

    private Matter alongRays(Terms terms, double logT) {
        Monomials monomials = terms.monomials();
        var parameters = new ArrayList<>(terms.coefficients(monomials));
        int doubts = parameters.size();
        RayPressure.DOUBTS.forEach(what -> parameters.add(doubt(what + " of T' along rays")));
        int omitted = parameters.size();
        var remainder = new Remainder(terms.pressure(), terms.interaction(), line.name());
        parameters.addAll(remainder.parameters());
        var splines = new ArrayList<Function<double[], Spline>>();
        for (Powers term : RayPressure.SECOND_ORDER) {
            int offset = parameters.size();
            Optional<Curve.Piece> piece = curve(term)
                    .filter(curve -> curve.covers(logT))
                    .map(curve -> curve.piece(
                            logT + Math.log1p(-RayPressure.LARGEST_SHIFT),
                            logT + Math.log1p(RayPressure.LARGEST_SHIFT)));
            piece.ifPresent(known -> parameters.addAll(known.parameters()));
            splines.add(
                    values -> piece.map(known -> known.spline(values, offset)).orElse(UNKNOWN));
        }
        return new Matter(parameters, values -> {
            var rays = new RayPressure(
                    new TaylorPressure(monomials, values),
                    splines.stream().map(spline -> spline.apply(values)).toList(),
                    logT,
                    Arrays.copyOfRange(values, doubts, omitted));
            // A shift of T resums the baryons, but not the mesons' quantum statistics.
            return remainder.addedTo(rays, values, omitted, rays::taylorShare);
        });
    }

    /** Zero, with a truncation error of one. */
    private Estimate doubt(String what) {
        return Estimate.exact(0).shifted(new Origin(ErrorKind.TRUNCATION, line.name() + ": " + what), 1);
    }

    private Terms read(double temperature, BiFunction<Curve, Double, List<Estimate>> reading) {
        double logT = Math.log(temperature);
        List<Map<Powers, Estimate>> derivatives = List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        for (Powers term : Powers.even(3, order)) {
            Optional<List<Estimate>> found =
                    curve(term).filter(curve -> curve.covers(logT)).map(curve -> reading.apply(curve, logT));
            for (int k = 0; k < derivatives.size(); k++) {
                derivatives.get(k).put(term, found.isPresent() ? found.get().get(k) : Estimate.unknown());
            }
        }
        return new Terms(
                new Series(Basis.CHARGES, derivatives.get(0)),
                new Series(Basis.CHARGES, derivatives.get(1)),
                new Series(Basis.CHARGES, derivatives.get(2)));
    }

    private Optional<Curve> draw(Powers term) {
        Team.stopIfInterrupted();
        List<Estimate> logT = line.logTemperatures();
        List<Point> points = IntStream.range(0, line.size())
                .mapToObj(i -> new Point(
                        logT.get(i),
                        ensembles.get(i).pressure().term(term),
                        ensembles.get(i).interaction().term(term)))
                .toList();
        // The entropy of a T' expansion takes the third derivative of the second order.
        return Curve.interpolated(
                points,
                reconcile,
                line.name() + ", chi_BQS_" + term.get(0) + term.get(1) + term.get(2),
                expansion == Expansion.T_PRIME ? 3 : 2);
    }
}
