package org.fugacity.pipeline.campaign;

import java.util.List;

/**
 * Shares a budget. Every ensemble may spend up to the same total, and what one does not need goes to the others. So a
 * target that is out of reach starves no other. All is in core-seconds.
 */
final class Budget {
    private static final int BISECTIONS = 60;

    /** Prices are forecasts, so a stage takes at most this share of what is left to its ensemble... */
    private static final double BITE = 0.6;

    /** ...until that is this share of the ensemble's total. */
    private static final double LAST_BITE = 0.15;

    /** So little is not worth another stage. */
    private static final double CRUMB = 0.02;

    /** What an ensemble has spent, and what it still needs, which may be infinite. */
    record Claim(double spent, double needed) {
        double upTo(double total) {
            return Math.max(0, Math.min(needed, total - spent));
        }
    }

    private Budget() {}

    /** The most that each one's next stage may cost. */
    static List<Double> share(double budget, List<Claim> claims) {
        double left = budget - claims.stream().mapToDouble(Claim::spent).sum();
        double needed = claims.stream().mapToDouble(Claim::needed).sum();
        if (needed > 0 && needed <= left) {
            return claims.stream()
                    .map(claim -> bite(claim.spent, left * claim.needed / needed))
                    .toList();
        }
        double low = 0;
        double high = budget;
        for (int step = 0; step < BISECTIONS; step++) {
            double total = (low + high) / 2;
            if (claims.stream().mapToDouble(claim -> claim.upTo(total)).sum() < left) {
                low = total;
            } else {
                high = total;
            }
        }
        double level = low;
        return claims.stream()
                .map(claim -> bite(claim.spent, level - claim.spent))
                .toList();
    }

    private static double bite(double spent, double left) {
        double total = spent + left;
        return left < CRUMB * total ? 0 : Math.max(BITE * left, Math.min(left, LAST_BITE * total));
    }
}
