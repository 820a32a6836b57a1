package org.fugacity.api.figure;

/**
 * A heading of the report.
 *
 * @param place chapters follow each other by this number
 */
public record Chapter(int place, String title) {
    public static final Chapter COEFFICIENTS = new Chapter(10, "Taylor coefficients");
    public static final Chapter EQUATION_OF_STATE = new Chapter(30, "Equation of state");
    public static final Chapter CHARGES = new Chapter(50, "Conserved charges");
    public static final Chapter COLLISION = new Chapter(60, "Conditions of a collision");
    public static final Chapter HIGHER_DENSITY = new Chapter(70, "Higher density");
    public static final Chapter CONVERGENCE = new Chapter(90, "Convergence");
}
