package org.fugacity.api.source;

/** An opened source. An ensemble may enter the pipeline at any of three points. */
public sealed interface Supply permits GaugeSupply, TraceSupply, CoefficientSupply {}
