package org.fugacity.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.text.table.Heading;
import org.jspecify.annotations.Nullable;

/**
 * A power of the energy, such as GeV/fm^3, as a multiple of MeV^power.
 */
record Unit(double inMev, int power) {
    static final Unit ONE = new Unit(1, 0);

    private static final Pattern FORM = Pattern.compile("(1/)?(?:([kmg])ev(-?\\d)?)?(?:(/)?(fm)(-?\\d)?)?");

    static Unit of(Heading heading) {
        Matcher parts = FORM.matcher(heading.unit());
        if (!heading.hasDimension() || !parts.matches()) {
            return ONE;
        }
        int sign = parts.group(1) == null ? 1 : -1;
        int energies = parts.group(2) == null ? 0 : sign * exponent(parts.group(3));
        // GeV_fm3 is GeV/fm^3, with no slash allowed in a name.
        boolean below = parts.group(4) != null || (energies != 0 && exponent(parts.group(6)) > 0);
        int lengths = parts.group(5) == null ? 0 : (below ? -sign : sign) * exponent(parts.group(6));
        double prefix = energies == 0 ? 1 : Math.pow(1000, "kmg".indexOf(parts.group(2)) - 1);
        return new Unit(Math.pow(prefix, energies) * Math.pow(Parameters.HBAR_C, -lengths), energies - lengths);
    }

    /** What turns a number in this unit into one in powers of the temperature, which is in MeV. */
    double inTemperatures(double temperature) {
        return inMev / Math.pow(temperature, power);
    }

    private static int exponent(@Nullable String digits) {
        return digits == null ? 1 : Integer.parseInt(digits);
    }
}
