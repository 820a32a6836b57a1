package org.fugacity.pipeline.campaign;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** What each has spent in the end, if every stage costs so many times its forecast. */
    private static double[] spend(double budget, double dearer, double[] spent, double... totals) {
        while (true) {
            List<Budget.Claim> claims = IntStream.range(0, spent.length)
                    .mapToObj(e -> new Budget.Claim(spent[e], Math.max(0, totals[e] - spent[e])))
                    .toList();
            List<Double> allowed = Budget.share(budget, claims);
            double[] before = spent.clone();
            Arrays.setAll(
                    spent,
                    e -> spent[e]
                            + dearer * Math.min(allowed.get(e), claims.get(e).needed()));
            if (Arrays.equals(before, spent)) {
                return spent;
            }
        }
    }

    @Test
    void targetsOutOfReachShareEvenlyWhatTheOthersLeave() {
        assertArrayEquals(new double[] {10, 45, 45}, spend(100, 1, new double[] {1, 1, 30}, 10, 1000, ENDLESS), 1);
    }

    @Test
    void aBudgetThatSufficesMeetsUnevenNeeds() {
        assertArrayEquals(new double[] {5, 90}, spend(100, 1, new double[] {1, 1}, 5, 90), 1e-9);
    }

    @Test
    void stagesThatCostHalfAsMuchAgainOverrunItLittle() {
        double spent = Arrays.stream(spend(100, 1.5, new double[] {1, 1}, ENDLESS, ENDLESS))
                .sum();
        assertTrue(spent > 98 && spent < 108, () -> "spent " + spent);
    }

    @Test
    void soDoManyThatSeemedJustToFit() {
        double spent = Arrays.stream(spend(100, 1.5, new double[] {5, 5, 5, 5}, 24, 24, 24, 24))
                .sum();
        assertTrue(spent >= 96 && spent < 108, () -> "spent " + spent);
    }

    @Test
    void nothingIsLeftOfABudgetThatOneEnsembleHasOverrun() {
        assertEquals(
                List.of(0.0, 0.0), Budget.share(10, List.of(new Budget.Claim(1, 5), new Budget.Claim(12, ENDLESS))));
    }
}
