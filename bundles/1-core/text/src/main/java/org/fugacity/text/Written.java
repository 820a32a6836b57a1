package org.fugacity.text;

import java.util.OptionalDouble;

/** A number as it is written, with its error if one is written along with it. */
public record Written(double value, OptionalDouble error) {}
