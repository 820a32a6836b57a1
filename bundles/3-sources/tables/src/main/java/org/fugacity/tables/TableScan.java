package org.fugacity.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Site;
import org.fugacity.text.table.Row;

/** The rows of one ensemble at several imaginary potentials, and their joint fit. */
final class TableScan {
    private static final int MOST_POTENTIALS = 200;
    private static final int HIGHEST_ORDER = 12;

    /** Im n_B/T^3 is chi_1^B. */
    private static final Term DENSITY = new Term(Basis.CHARGES, false, Powers.of(1, 0, 0));

    private record Member(String ensemble, ImaginaryMu mu) {}

    private final Map<Member, Map<Term, Given>> members = new LinkedHashMap<>();
    private final List<Datum> pressure = new ArrayList<>();
    private final List<Datum> interaction = new ArrayList<>();
    private final String tag;
    private final JointFit fit;
    private boolean independent;

    /** @param name that of the fit, after which its members are named */
    TableScan(String name, TableEnsemble ensemble, Function<TableFile, Optional<Replicas>> replicas, int order) {
        ensemble.rows().forEach((file, rows) -> file.format().read(rows).forEach(stated -> add(file, stated)));
        tag = Origins.tag(members.values().stream()
                .flatMap(terms -> terms.values().stream())
                .mapToDouble(Given::value)
                .sorted());
        int index = 0;
        for (Map.Entry<Member, Map<Term, Given>> entry : members.entrySet()) {
            ImaginaryMu mu = entry.getKey().mu;
            String own = name + "-i" + index++;
            entry.getValue()
                    .forEach((term, given) -> (term.interaction() ? interaction : pressure)
                            .add(new Datum(
                                    own,
                                    new Site(mu.baryon(), mu.strangeness(), term.powers()),
                                    replicas.apply(given.file())
                                            .flatMap(all -> all.estimate(entry.getKey().ensemble, term, given))
                                            .orElseGet(() -> stated(given))
                                            .times(term.normalisation()))));
        }
        fit = JointFit.of("scan" + tag, pressure, order);
    }

    /** What a scan takes a column for, if anything. */
    static Optional<Term> term(Quantity quantity) {
        return quantity.name().equals("n_baryon")
                ? Optional.of(DENSITY)
                : quantity.term()
                        .flatMap(term -> term.in(Basis.CHARGES))
                        .filter(term -> term.powers().order() > 0);
    }

    JointFit fit() {
        return fit;
    }

    /** Whether some error came without replicas. */
    boolean isIndependent() {
        return independent;
    }

    /** The known Taylor coefficients at zero mu, and their T derivatives if the table has any. */
    Map<Term, Estimate> terms() {
        var terms = new LinkedHashMap<Term, Estimate>();
        fit.series().forEach((powers, c) -> terms.put(new Term(Basis.CHARGES, false, powers), c));
        fit.alike("interaction", interaction)
                .series()
                .forEach((powers, b) -> terms.put(new Term(Basis.CHARGES, true, powers), b));
        terms.values().removeIf(term -> !term.isKnown());
        return terms;
    }

    /** A smooth curve through each coefficient of a line's joint fits, where they are enough for one. */
    static Map<Term, Curve> curves(TableLine line, Function<TableEnsemble, TableScan> scans) {
        var points = new LinkedHashMap<Term, List<Point>>();
        var name = new StringBuilder();
        line.members().stream().filter(TableEnsemble::isScan).forEach(member -> {
            TableScan scan = scans.apply(member);
            name.replace(0, name.length(), scan.tag);
            scan.fit
                    .series()
                    .forEach((powers, c) -> points.computeIfAbsent(
                                    new Term(Basis.CHARGES, false, powers), unused -> new ArrayList<>())
                            .add(Point.of(line.logTemperature(member), c)));
        });
        var curves = new HashMap<Term, Curve>();
        points.forEach((term, own) ->
                Curve.smoothed(own, term + " of scans" + name).ifPresent(curve -> curves.put(term, curve)));
        return curves;
    }

    private void add(TableFile file, Stated stated) {
        Row row = stated.row();
        term(stated.quantity()).ifPresent(term -> {
            var member = new Member(row.text(Keys.ENSEMBLE), file.keys().imaginaryMu(row));
            if (term.powers().order() > HIGHEST_ORDER) {
                throw row.problem(term + " is beyond order " + HIGHEST_ORDER + ".", "Leave it out.");
            }
            if (!file.isOfRun() && term.powers().order() == 2 && member.mu.isZero()) {
                Plausibility.refuseUnphysical(stated);
            }
            Stated own = stated.times(1 / term.normalisation());
            String origin = term + " at " + member.mu
                    + Origins.tag(DoubleStream.of(
                            own.value(),
                            own.error().orElse(-1),
                            row.isBlank(Keys.TEMPERATURE) ? 0 : file.temperature(row),
                            member.ensemble.hashCode()));
            var given = new Given(file, row, own.value(), own.error(), origin);
            Given earlier = members.computeIfAbsent(member, unused -> new LinkedHashMap<>())
                    .putIfAbsent(term, given);
            if (earlier != null) {
                TableEnsemble.refuseUnlessRepeated(Quantity.of(term), earlier, given);
            }
            if (members.size() > MOST_POTENTIALS) {
                throw row.problem("the scan has more than " + MOST_POTENTIALS + " potentials.", "Keep fewer rows.");
            }
        });
    }

    private Estimate stated(Given given) {
        independent |= given.error().orElse(0) > 0;
        return given.error().isEmpty()
                ? Estimate.withUnknownError(given.value(), given.origin())
                : Estimate.exact(given.value())
                        .shifted(Origin.input(given.origin()), given.error().getAsDouble());
    }
}
