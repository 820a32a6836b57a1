package org.fugacity.samples;

/**
 * One number of a configuration.
 *
 * @param quantity as {@link Quantity} numbers it
 * @param source {@link #EXACT} for the part without noise, which belongs to no group
 */
record Sample(int quantity, String group, int source, double value, Place place) {
    static final int EXACT = -1;
}
