package org.fugacity.api.figure;

import java.util.List;

/**
 * A grid of panels under one legend. Panels with nothing to draw are left out, and so is a figure without any.
 *
 * <p>Analyses may share a figure by giving it the same name. Panels of one title and ordinate are then laid over each
 * other, and of layers with the same legend the one with the most rows is drawn.
 *
 * @param name of its files: that of the analysis's entry, perhaps with a suffix
 * @param caption in {@link Markup}
 * @param leads whether the report may open with it
 */
public record Figure(String name, Chapter chapter, String caption, List<Panel> panels, Overlay overlay, boolean leads)
        implements Exhibit {

    /** Which curves of the hadron gas and of other people's tables belong in the panels against T. */
    public enum Overlay {
        NONE,
        ZERO_POTENTIAL,
        /** Those at any fixed mu_B/T. */
        FIXED_POTENTIAL,
        /** Those along isentropes, and at zero potential. */
        ISENTROPES
    }

    public Figure {
        panels = List.copyOf(panels);
    }

    public static Figure of(String name, Chapter chapter, String caption, List<Panel> panels) {
        return new Figure(name, chapter, caption, panels, Overlay.NONE, false);
    }

    public Figure under(Overlay curves) {
        return new Figure(name, chapter, caption, panels, curves, leads);
    }

    public Figure leading() {
        return new Figure(name, chapter, caption, panels, overlay, true);
    }
}
