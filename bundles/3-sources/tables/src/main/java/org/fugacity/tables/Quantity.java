package org.fugacity.tables;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.source.CurveReader;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Cumulant;
import org.fugacity.numerics.Powers;
import org.fugacity.text.table.Heading;

/**
 * What a column of a wide table holds.
 *
 * @param name as {@link CurveReader} gives it
 * @param term present if it is a term of a Taylor series
 */
record Quantity(String name, Optional<Term> term) {
    static final Quantity ENERGY = named("energy");
    static final Quantity ENTROPY = named("entropy");
    static final Quantity ORDER_PARAMETER = named("order_parameter");
    static final Quantity CHIRAL_SUSCEPTIBILITY = named("chi_M");

    private static final Pattern DERIVATIVE = Pattern.compile("td/dt(.+)|td(.+)/dt|(.+)tderivative");
    private static final Map<Pattern, String> THERMODYNAMICS = Map.of(
            Pattern.compile("(p|pressure)(/t4)?"), "pressure",
            Pattern.compile("(i|interaction|traceanomaly|(e|epsilon)-3p|thetamumu)(/t4)?"), "interaction",
            Pattern.compile("(e|eps|epsilon|energy(density)?)(/t4)?"), "energy",
            Pattern.compile("(s|entropy(density)?)(/t3)?"), "entropy",
            Pattern.compile("(nb|nbaryon|rhob)(/t3)?"), "n_baryon",
            Pattern.compile("s/nb|entropyperbaryon"), "entropy_per_baryon",
            Pattern.compile("cs2"), "cs2",
            Pattern.compile("orderparameter"), ORDER_PARAMETER.name,
            Pattern.compile("chim"), CHIRAL_SUSCEPTIBILITY.name);

    static Quantity named(String name) {
        return new Quantity(name, Optional.empty());
    }

    static Quantity of(Term term) {
        return new Quantity(term.quantity(), Optional.of(term));
    }

    /** Reads chi2B, chiBS11, \chi_{211}^{BQS}, chi11us, T d/dT(chiB2), chi4B/chi2B, p/T^4 and their like. */
    static Optional<Quantity> of(Heading heading) {
        String name = heading.quantity();
        Matcher derivative = DERIVATIVE.matcher(name);
        if (derivative.matches()) {
            return cumulant(derivative.replaceAll("$1$2$3"))
                    .map(Term::derivative)
                    .map(Quantity::of);
        }
        return cumulant(name).map(Quantity::of).or(() -> ratio(name)).or(() -> thermodynamic(name));
    }

    /** What an ensemble whose terms are in this basis takes it as, if it has a use for it. */
    Optional<Quantity> in(Basis basis) {
        return term.isPresent()
                ? term.get().in(basis).map(Quantity::of)
                : Optional.of(this).filter(other -> isChiral() || equals(ENERGY) || equals(ENTROPY));
    }

    boolean isPressure() {
        return name.equals("pressure");
    }

    boolean isChiral() {
        return equals(ORDER_PARAMETER) || equals(CHIRAL_SUSCEPTIBILITY);
    }

    /** The power of the temperature that it is divided by; 0 if a column of it can have no unit. */
    int dimension() {
        return switch (name) {
            case "pressure", "interaction", "energy" -> 4;
            case "entropy", "n_baryon" -> 3;
            default ->
                term.filter(own -> !own.interaction())
                        .map(own -> 4 - own.powers().order())
                        .orElse(0);
        };
    }

    /** Whether it vanishes at zero chemical potential, or is not defined there. */
    boolean isDensity() {
        return name.equals("n_baryon") || name.equals("entropy_per_baryon");
    }

    /** As tables head it. */
    @Override
    public String toString() {
        return term.map(Term::toString).orElse(name);
    }

    private static Optional<Quantity> thermodynamic(String name) {
        return THERMODYNAMICS.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(name).matches())
                .map(Map.Entry::getValue)
                .findAny()
                .map(known -> known.equals("pressure") || known.equals("interaction")
                        ? of(new Term(Basis.CHARGES, known.equals("interaction"), Powers.of(0, 0, 0)))
                        : named(known));
    }

    private static Optional<Quantity> ratio(String name) {
        String[] parts = name.split("/", 2);
        return parts.length < 2
                ? Optional.empty()
                : cumulant(parts[0])
                        .flatMap(above ->
                                cumulant(parts[1]).map(below -> named(above.quantity() + "/" + below.quantity())));
    }

    /** chi2B/T^2 is the number that we call chi2B; with another power of T it is not. */
    private static Optional<Term> cumulant(String name) {
        String[] parts = name.split("/t", 2);
        return Cumulant.named(parts[0])
                .filter(chi -> parts.length == 1
                        || (chi.powers().order() <= 4
                                && parts[1].equals(
                                        String.valueOf(4 - chi.powers().order()))))
                .map(chi -> new Term(chi.basis(), false, chi.powers()));
    }
}
