package org.fugacity.api.source;

import org.fugacity.api.ensemble.EnsembleResult;

/** Results that were computed elsewhere, with as much of their ensemble as came along. The pipeline's keys overrule that. */
public record CoefficientSupply(EnsembleResult result) implements Supply {}
