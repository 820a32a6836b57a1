package org.fugacity.api.quark;

/**
 * Peak memory, in bytes.
 *
 * @param shared for each configuration in hand
 * @param perUnit for each unit of work in progress
 */
public record Footprint(long shared, long perUnit) {
    public Footprint plus(Footprint other) {
        return new Footprint(shared + other.shared, perUnit + other.perUnit);
    }
}
