package org.fugacity.report.chart;

import java.awt.font.LineMetrics;

/** The heights of a line in {@link FigureFont}. The middle of a line is the middle of its digits. */
final class LineHeights extends LineMetrics {
    private final float size;

    LineHeights(float size) {
        this.size = size;
    }

    @Override
    public float getAscent() {
        return 0.95f * size;
    }

    @Override
    public float getDescent() {
        return 0.25f * size;
    }

    @Override
    public float getHeight() {
        return getAscent() + getDescent();
    }

    @Override
    public float getLeading() {
        return 0;
    }

    @Override
    public int getNumChars() {
        return 0;
    }

    @Override
    public int getBaselineIndex() {
        return 0;
    }

    @Override
    public float[] getBaselineOffsets() {
        return new float[1];
    }

    @Override
    public float getStrikethroughOffset() {
        return 0;
    }

    @Override
    public float getStrikethroughThickness() {
        return 0;
    }

    @Override
    public float getUnderlineOffset() {
        return 0;
    }

    @Override
    public float getUnderlineThickness() {
        return 0;
    }
}
