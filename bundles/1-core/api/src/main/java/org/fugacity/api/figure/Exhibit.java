package org.fugacity.api.figure;

/** Something for the report to show. */
public sealed interface Exhibit permits Figure, Headline, Landmark {}
