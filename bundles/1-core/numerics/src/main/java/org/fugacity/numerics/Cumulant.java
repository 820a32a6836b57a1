package org.fugacity.numerics;

import java.util.Locale;
import java.util.Optional;

/** A derivative of the pressure, by the charges' potentials or by the quarks'. */
public record Cumulant(Basis basis, Powers powers) {
    /**
     * Reads a name in lower case, such as chi4b or chibs11. The digits may stand before, after or between the letters.
     * Without digits, a letter counts once: chibs, chibb.
     */
    public static Optional<Cumulant> named(String name) {
        if (!name.matches("chi[0-9bqsud]{2,12}")) {
            return Optional.empty();
        }
        String letters = name.replaceAll("chi|\\d", "");
        String digits = name.replaceAll("\\D", "");
        boolean oneNumber = letters.length() == 1 && name.matches("\\D*\\d{1,2}\\D*");
        if (!letters.matches("[bqs]+|[uds]+")
                || !(oneNumber || digits.isEmpty() || digits.length() == letters.length())) {
            return Optional.empty();
        }
        Basis basis = letters.matches("[bqs]+") ? Basis.CHARGES : Basis.FLAVOURS;
        int[] exponents = new int[3];
        for (int i = 0; i < letters.length(); i++) {
            exponents[basis.letters().toLowerCase(Locale.ROOT).indexOf(letters.charAt(i))] +=
                    digits.isEmpty() ? 1 : Integer.parseInt(oneNumber ? digits : digits.substring(i, i + 1));
        }
        return Optional.of(new Cumulant(basis, Powers.of(exponents)));
    }
}
