package org.fugacity.thermodynamics.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;

class CovarianceTest {
    @Test
    void fewerReplicasKeepValuesASingularCovarianceAndWhatIsUnknown() {
        var random = new Random(1);
        var given = new ArrayList<>(IntStream.range(0, 600)
                .mapToObj(i -> Estimate.given(new Uncertain(1, 0.1), Origin.input("input " + i)))
                .toList());
        given.addAll(List.of(Estimate.exact(2), Estimate.withUnknownError(3, "typed"), Estimate.unknown()));
        var sums = new ArrayList<>(
                Stream.generate(() -> LinearForm.withWeights(random.doubles(600).toArray()))
                        .limit(3)
                        .toList());
        sums.add(1, LinearForm.entry(600));
        sums.add(3, LinearForm.sum(List.of(sums.get(0), sums.get(2)), 1, -2));
        sums.addAll(List.of(LinearForm.entry(601), LinearForm.entry(602)));
        List<Estimate> direct = sums.stream().map(sum -> sum.of(given)).toList();
        List<Estimate> fewer = new Covariance(given).estimates(sums);
        assertEquals(3, fewer.get(4).origins().size());
        for (int i = 0; i < 5; i++) {
            assertEquals(direct.get(i).value(), fewer.get(i).value());
            for (int j = 0; j <= i; j++) {
                assertEquals(
                        direct.get(i).covariance(direct.get(j)), fewer.get(i).covariance(fewer.get(j)), 1e-10);
            }
        }
        assertEquals(3, fewer.get(5).value());
        assertTrue(fewer.get(5).error().isEmpty());
        assertFalse(fewer.get(6).isKnown());
    }
}
