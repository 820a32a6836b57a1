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

/** One pressure p(T, mu_B, mu_Q, mu_S) along a line: a curve in T for each Taylor coefficient. */
public final class LinePressure {

    private final Line<EnsembleResult> line;
    private final List<Terms> ensembles;
    private final Expansion expansion;
    private final boolean reconcile;
    private final int order;
    private final Map<Powers, Optional<Curve>> curves = new HashMap<>();
    private final Map<Curve, Curve.Piece> pieces = new HashMap<>();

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
            return ensembles.get(0).completed(line.name());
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
        Curve.Piece piece = whole(curve(Powers.of(2, 0, 0)).orElseThrow());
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
        var second = new Stretches(
                RayPressure.SECOND_ORDER.stream()
                        .map(term ->
                                curve(term).filter(curve -> curve.covers(logT)).map(this::whole))
                        .toList(),
                parameters);
        Function<double[], RayPressure> rays = values -> new RayPressure(
                new TaylorPressure(monomials, values),
                second.splines(values),
                logT,
                Arrays.copyOfRange(values, doubts, omitted));
        RayPressure central =
                rays.apply(parameters.stream().mapToDouble(Estimate::value).toArray());
        return new Matter(
                parameters,
                values -> {
                    RayPressure replica = rays.apply(values);
                    // A shift of T resums the baryons, but not the mesons' quantum statistics.
                    return remainder.addedTo(replica, values, omitted, replica::taylorShare);
                },
                // Replicas shift T somewhat further than the full sample does.
                mu -> second.between(logT, logT + 1.5 * central.reach(mu)));
    }

    private Curve.Piece whole(Curve curve) {
        return pieces.computeIfAbsent(curve, unused -> curve.piece(curve.first(), curve.last()));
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
                        new Series(Basis.CHARGES, derivatives.get(2)))
                .completed(line.name());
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
