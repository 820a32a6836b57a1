package org.fugacity.pipeline.spec;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Cumulant;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** A coefficient c_nm or b_nm, in the basis of the light and heavy quarks, or a cumulant in any other. */
public record Quantity(Basis basis, boolean interaction, Powers powers) {
    private static final Pattern COEFFICIENT = Pattern.compile("([cb])_?(?:(\\d)(\\d)|(\\d\\d?)[_,](\\d\\d?))");

    /** Reads c_60, b_20, c_10_0, chi4B, chi_4^B, chi11BS or chi2u. */
    static Optional<Quantity> named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Matcher parts = COEFFICIENT.matcher(lower);
        if (!parts.matches()) {
            return Cumulant.named(lower.replaceAll("[_^{}]", ""))
                    .map(chi -> new Quantity(chi.basis(), false, chi.powers()));
        }
        int first = parts.group(2) == null ? 4 : 2;
        return Optional.of(new Quantity(
                Basis.LIGHT_HEAVY,
                lower.startsWith("b"),
                Powers.of(Integer.parseInt(parts.group(first)), Integer.parseInt(parts.group(first + 1)))));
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
