package org.fugacity.thermodynamics.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Uncertain;
import org.fugacity.api.ensemble.Estimate;
import org.junit.jupiter.api.Test;

class CondensedTest {
    @Test
    void condensingKeepsValuesAndASingularCovariance() {
        var random = new Random(1);
        List<Estimate> given = IntStream.range(0, 600)
                .mapToObj(i -> Estimate.given(new Uncertain(1, 0.1), "input " + i))
                .toList();
        var estimates = new ArrayList<>(
                Stream.generate(() -> Estimate.sum(given, random.doubles(600).toArray()))
                        .limit(3)
                        .toList());
        estimates.add(1, Estimate.exact(2));
        estimates.add(3, Estimate.sum(List.of(estimates.get(0), estimates.get(2)), 1, -2));
        assertTrue(Condensed.pays(estimates));
        List<Estimate> condensed = Condensed.of(estimates);
        assertEquals(3, condensed.get(4).origins().size());
        for (int i = 0; i < estimates.size(); i++) {
            assertEquals(estimates.get(i).value(), condensed.get(i).value());
            for (int j = 0; j <= i; j++) {
                assertEquals(
                        estimates.get(i).covariance(estimates.get(j)),
                        condensed.get(i).covariance(condensed.get(j)),
                        1e-10);
            }
        }
    }
}
