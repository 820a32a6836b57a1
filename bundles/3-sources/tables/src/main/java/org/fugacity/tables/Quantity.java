package org.fugacity.tables;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.source.CurveReader;
import org.fugacity.numerics.Basis;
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

    private static final Pattern CUMULANT = Pattern.compile("chi([0-9bqsud]{2,12})(?:/t(\\d))?");
    private static final Pattern DERIVATIVE = Pattern.compile("td/dt(.+)|td(.+)/dt|(.+)tderivative");
    private static final Pattern DIGITS_TOGETHER = Pattern.compile("\\D*\\d+\\D*");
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

    /** The digits may stand before, after or between the letters. Without digits, a letter counts once: chiBS, chiBB. */
    private static Optional<Term> cumulant(String name) {
        Matcher parts = CUMULANT.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String letters = parts.group(1).replaceAll("\\d", "");
        String digits = parts.group(1).replaceAll("\\D", "");
        boolean oneNumber = letters.length() == 1
                && digits.length() <= 2
                && DIGITS_TOGETHER.matcher(parts.group(1)).matches();
        Basis basis = letters.matches("[bqs]+") ? Basis.CHARGES : Basis.FLAVOURS;
        if (!letters.matches("[bqs]+|[uds]+")
                || !(oneNumber || digits.isEmpty() || digits.length() == letters.length())) {
            return Optional.empty();
        }
        int[] exponents = new int[3];
        for (int i = 0; i < letters.length(); i++) {
            exponents[basis.letters().toLowerCase(Locale.ROOT).indexOf(letters.charAt(i))] +=
                    digits.isEmpty() ? 1 : Integer.parseInt(oneNumber ? digits : digits.substring(i, i + 1));
        }
        Powers powers = Powers.of(exponents);
        // chi2B/T^2 is the number that we call chi2B; with another power of T it is not.
        boolean dimensionless = parts.group(2) == null || Integer.parseInt(parts.group(2)) == 4 - powers.order();
        return dimensionless ? Optional.of(new Term(basis, false, powers)) : Optional.empty();
    }
}
