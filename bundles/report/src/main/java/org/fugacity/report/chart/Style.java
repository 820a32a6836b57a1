package org.fugacity.report.chart;

/**
 * The look of a series. Colour never stands alone: the marker or the dashes change with it, for print in grey.
 *
 * @param colour as 0xRRGGBB
 */
public record Style(Form form, int colour, int marker, boolean filled, int dash) {
    /** The index of black. */
    public static final int BLACK = 5;

    /** Okabe and Ito's colours for the colour-blind, without the yellow, which is too pale on white. */
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000, 0x56B4E9};

    static final Style FAINT = new Style(Form.LINE, 0xB0B0B0, 0, false, 0);
    static final Style LIMIT = new Style(Form.LINE, 0x404040, 0, false, 1);

    /** The style of a panel's series number {@code index}. Odd variants have open markers; each has its own dashes. */
    public static Style of(Form form, int index, int variant) {
        int dash = form == Form.BAND && index != BLACK ? index + variant : variant;
        return new Style(form, PALETTE[index % PALETTE.length], index + variant / 2, variant % 2 == 0, dash);
    }

    /** With filled markers for open ones and the reverse. */
    public Style inverted() {
        return new Style(form, colour, marker, !filled, dash);
    }

    /** Markers with error bars and a thin line; a line alone; or a line within a band of one error. */
    public enum Form {
        POINTS,
        LINE,
        BAND
    }
}
