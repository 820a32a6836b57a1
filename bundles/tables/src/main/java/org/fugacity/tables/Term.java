package org.fugacity.tables;

import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Powers;

/** A term of a table: of the pressure, or of the interaction measure, which is T d/dT of the pressure. */
record Term(Basis basis, boolean interaction, Powers powers) {
    /** What a table's number is divided by to give the Taylor coefficient: cumulants are derivatives. */
    double normalisation() {
        return basis == Basis.LIGHT_HEAVY ? 1 : powers.factorial();
    }

    /** Such as c_20, b_10,2, chi_BQS_101 or T d/dT chi_uds_200. */
    @Override
    public String toString() {
        String digits = powers.exponents().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(powers.order() > 9 ? "," : ""));
        return switch (basis) {
            case LIGHT_HEAVY -> (interaction ? "b_" : "c_") + digits;
            case CHARGES -> (interaction ? "T d/dT " : "") + "chi_BQS_" + digits;
            case FLAVOURS -> (interaction ? "T d/dT " : "") + "chi_uds_" + digits;
        };
    }
}
