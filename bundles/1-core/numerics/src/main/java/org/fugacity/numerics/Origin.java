package org.fugacity.numerics;

/** One independent source of error. Estimates are correlated exactly through the origins that they share. */
public record Origin(ErrorKind kind, String name) implements Comparable<Origin> {
    /** It is part of the name, so that a band is still one when its replicas are read back. */
    private static final String BAND = "band ";

    /** The jackknife of an ensemble. */
    public static Origin statistics(String ensemble) {
        return new Origin(ErrorKind.STATISTICS, ensemble);
    }

    /** A stated error that is independent of all others. */
    public static Origin input(String name) {
        return new Origin(ErrorKind.INPUT, name);
    }

    /** One mode of a stated band, whose rows are one curve and not many measurements. */
    public static Origin band(String name) {
        return input(BAND + name);
    }

    /** Whether the data scatter by it. Only such errors may set the weights of a fit, or be averaged down. */
    public boolean isNoise() {
        return kind == ErrorKind.STATISTICS || (kind == ErrorKind.INPUT && !name.startsWith(BAND));
    }

    @Override
    public int compareTo(Origin other) {
        return kind == other.kind ? name.compareTo(other.name) : kind.compareTo(other.kind);
    }

    /** That of an enum differs from run to run. */
    @Override
    public int hashCode() {
        return 31 * name.hashCode() + kind.ordinal();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Origin that && kind == that.kind && name.equals(that.name);
    }
}
