package org.fugacity.api;

import java.util.OptionalDouble;
import org.fugacity.api.figure.Markup;

/**
 * What a column of a {@link Table}, or an axis of a figure, holds.
 *
 * @param name the quantity, as files name it
 * @param symbol in {@link Markup}
 * @param unit in {@link Markup}; empty for a pure number
 * @param errorName the column that holds the errors of a {@link Role#RESULT} when the table is written
 * @param idealGas the quantity's Stefan-Boltzmann limit at zero chemical potential
 */
public record Column(String name, String symbol, String unit, Role role, String errorName, OptionalDouble idealGas) {
    /** What a column is there for. */
    public enum Role {
        /** It says which row this is, as the ensemble and the chemical potential do. */
        KEY,
        /** {@code ok}, or why the row's results are missing or not to be trusted. */
        STATUS,
        /** Estimates. */
        RESULT,
        DETAIL
    }

    public static Column of(String name, String symbol, String unit) {
        String errorName = name.equals("value") ? "error" : name + "_error";
        return new Column(name, symbol, unit, Role.DETAIL, errorName, OptionalDouble.empty());
    }

    public static Column of(String name, String symbol) {
        return of(name, symbol, "");
    }

    /** One whose name is all that is known of it. */
    public static Column named(String name) {
        return of(name, Markup.plain(name));
    }

    public Column as(Role other) {
        return new Column(name, symbol, unit, other, errorName, idealGas);
    }

    public Column withErrorsIn(String column) {
        return new Column(name, symbol, unit, role, column, idealGas);
    }

    public Column withIdealGas(double limit) {
        return new Column(name, symbol, unit, role, errorName, OptionalDouble.of(limit));
    }

    /** For an axis, such as "T [MeV]". */
    public String label() {
        return unit.isEmpty() ? symbol : symbol + " [" + unit + "]";
    }
}
