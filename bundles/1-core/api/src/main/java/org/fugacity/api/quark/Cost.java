package org.fugacity.api.quark;

/**
 * Work on one block of 16 sources in single precision, counted in two operations that a dry run times on the user's field.
 *
 * @param applications of A = -D_eo D_oe/4, which is two hops
 * @param products V^+ x or V c, with one block of modes
 */
public record Cost(double applications, double products) {
    public static final Cost NONE = new Cost(0, 0);

    public Cost plus(Cost other) {
        return new Cost(applications + other.applications, products + other.products);
    }

    public Cost times(double count) {
        return new Cost(count * applications, count * products);
    }
}
