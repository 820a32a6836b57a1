package org.fugacity.api.figure;

/** A line for every panel of the report that shows this quantity, whichever analysis made the panel. */
public record Landmark(String quantity, double value, String legend) implements Exhibit {}
