package org.fugacity.report.chart;

/**
 * The look of a series. Colour never stands alone: the marker or the dashes change with it, for print in grey.
 *
 * @param colour as 0xRRGGBB
 * @param size of the marker, where 1 is the usual
 */
public record Style(Form form, int colour, int marker, double size, boolean filled, int dash) {
    /** The index of black. */
    public static final int BLACK = 5;

    /** Okabe and Ito's colours for the colour-blind, without the yellow, which is too pale on white. */
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000, 0x56B4E9};

    private static final int[] OTHERS = {0x8B1A1A, 0x6A5A8A, 0x606060};

    public static final Style HADRON_GAS = new Style(Form.LINE, 0x7A7A00, 0, 1, false, 3);

    static final Style FAINT = new Style(Form.LINE, 0xB0B0B0, 0, 1, false, 0);
    static final Style LIMIT = new Style(Form.LINE, 0x404040, 0, 1, false, 1);

    /**
     * The index fixes the colour and the marker. Each variant has its own dashes; odd ones have open markers, and those
     * from 2 on larger ones.
     */
    public static Style of(Form form, int index, int variant) {
        int dash = form == Form.BAND && index != BLACK ? index + variant : variant;
        int steps = variant / 2;
        return new Style(form, PALETTE[index % PALETTE.length], index, 1 + 0.4 * steps, variant % 2 == 0, dash);
    }

    /** For other people's data, in colours that no series of the run has. */
    public static Style ofComparison(int table, int curve) {
        return new Style(Form.POINTS, OTHERS[table % OTHERS.length], 1 + table + curve, 1, false, 0);
    }

    /** With filled markers for open ones and the reverse. */
    public Style inverted() {
        return new Style(form, colour, marker, size, !filled, dash);
    }

    public Style asBand() {
        return new Style(Form.BAND, colour, marker, size, filled, marker + dash);
    }

    Style small() {
        return new Style(form, colour, marker, 0.45 * Math.min(size, 2), filled, dash);
    }

    /** Halfway to white, for values whose error is unknown. */
    Style pale() {
        return new Style(form, (colour >> 1 & 0x7F7F7F) + 0x808080, marker, size, filled, dash);
    }

    /** How a series is drawn. */
    public enum Form {
        /** Markers with error bars, joined by a thin line unless they are noisy. */
        POINTS,
        /** The same, never joined. */
        MARKERS,
        /** A line alone, for a history or a model. */
        LINE,
        /** A line within a band of one error. */
        BAND,
        /** A line with all below it shaded. */
        REGION;

        boolean hasMarkers() {
            return this == POINTS || this == MARKERS;
        }
    }
}
