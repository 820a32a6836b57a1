package org.fugacity.report.chart;

import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;

/**
 * The look of a series. Colour never stands alone: the marker or the dashes change with it, for print in grey.
 *
 * @param colour as 0xRRGGBB
 * @param size of the marker, where 1 is the usual
 */
public record Style(Form form, int colour, int marker, double size, boolean filled, int dash) {
    /** The index of black. */
    public static final int BLACK = Layer.Key.BLACK;

    static final int CROSS = -1;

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

    /** Pale crosses, or a pale dotted line without its band, for values whose series has not converged. */
    Style unconverged() {
        return new Style(hasMarkers() ? Form.MARKERS : Form.LINE, pale().colour, CROSS, Math.min(size, 1), false, 2);
    }

    boolean hasMarkers() {
        return form == Form.POINTS || form == Form.MARKERS;
    }
}
