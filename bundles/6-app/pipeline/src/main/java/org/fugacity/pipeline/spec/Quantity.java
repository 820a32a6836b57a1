package org.fugacity.pipeline.spec;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** A coefficient c_nm or b_nm, in the basis of the light and heavy quarks, or a cumulant in any other. */
public record Quantity(Basis basis, boolean interaction, Powers powers) {
    private static final Pattern COEFFICIENT = Pattern.compile("([cb])_?(?:(\\d)(\\d)|(\\d\\d?)[_,](\\d\\d?))");
    private static final Pattern CUMULANT = Pattern.compile("chi(?:\\d{1,3}[a-z]{1,3}|[a-z]{1,3}\\d{1,3})");

    /** Reads c_60, b_20, c_10_0, chi4B, chi_4^B, chi11BS or chi2u. */
    static Optional<Quantity> named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Matcher parts = COEFFICIENT.matcher(lower);
        if (!parts.matches()) {
            return cumulant(lower.replaceAll("[_^{}]", ""));
        }
        int first = parts.group(2) == null ? 4 : 2;
        return Optional.of(new Quantity(
                Basis.LIGHT_HEAVY,
                lower.startsWith("b"),
                Powers.of(Integer.parseInt(parts.group(first)), Integer.parseInt(parts.group(first + 1)))));
    }

    private static Optional<Quantity> cumulant(String name) {
        String letters = name.replaceAll("^chi|\\d", "");
        String digits = name.replaceAll("\\D", "");
        if (!CUMULANT.matcher(name).matches()
                || !letters.matches("[bqs]+|[uds]+")
                || (letters.length() > 1 && digits.length() != letters.length())) {
            return Optional.empty();
        }
        Basis basis = letters.matches("[bqs]+") ? Basis.CHARGES : Basis.FLAVOURS;
        int[] exponents = new int[basis.variables()];
        for (int i = 0; i < letters.length(); i++) {
            exponents[basis.letters().toLowerCase(Locale.ROOT).indexOf(letters.charAt(i))] +=
                    Integer.parseInt(letters.length() == 1 ? digits : digits.substring(i, i + 1));
        }
        return Optional.of(new Quantity(basis, false, Powers.of(exponents)));
    }

    public int order() {
        return powers.order();
    }

    /** Unknown if the coefficients lack it. */
    public Estimate of(Coefficients coefficients) {
        if (basis != Basis.LIGHT_HEAVY) {
            return coefficients.pressure(basis).cumulant(powers);
        }
        return (interaction ? coefficients.interaction() : coefficients.pressure()).term(powers);
    }
}
