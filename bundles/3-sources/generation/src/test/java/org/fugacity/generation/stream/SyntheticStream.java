package org.fugacity.generation.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.Count;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.lattice.GaugeLoops;

/**
 * Histories whose truth is known. A mode of unit variance and zero mean relaxes with a given tau_int. Each observable
 * shows it, and the offset, beneath some noise of its own.
 *
 * @param offset of the mode's mean at a trajectory
 */
record SyntheticStream(int length, double time, IntToDoubleFunction offset, Noise noise) {
    /** What drives the mode, with unit variance. */
    enum Noise {
        NORMAL,
        /** Student's t with five degrees of freedom. */
        HEAVY;

        double draw(SplittableRandom random) {
            double squares = 0;
            for (int k = 0; this == HEAVY && k < 5; k++) {
                squares += Math.pow(random.nextGaussian(), 2);
            }
            return random.nextGaussian() * (this == HEAVY ? Math.sqrt(3 / squares) : 1);
        }
    }

    /** Energy errors of an exact algorithm: normal, with a mean of half their variance. */
    static ToDoubleFunction<SplittableRandom> exact(double width) {
        return random -> width * width / 2 + width * random.nextGaussian();
    }

    List<HistoryRow> rows(long seed, ToDoubleFunction<SplittableRandom> deltaH) {
        var random = new SplittableRandom(seed);
        double rho = (2 * time - 1) / (2 * time + 1);
        double mode = random.nextGaussian();
        var rows = new ArrayList<HistoryRow>();
        for (int n = 0; n < length; n++) {
            mode = rho * mode + Math.sqrt(1 - rho * rho) * noise.draw(random);
            double seen = mode + offset.applyAsDouble(n);
            double error = deltaH.applyAsDouble(random);
            rows.add(new HistoryRow(
                    6,
                    1,
                    random.nextDouble() < Math.exp(-error),
                    error,
                    new GaugeLoops(seen, 0, 0, seen + 0.7 * noise.draw(random), 0),
                    seen + 2 * noise.draw(random),
                    seen + noise.draw(random),
                    false,
                    1));
        }
        return rows;
    }

    static Diagnosis diagnosis(List<HistoryRow> rows, Count skip) {
        return new Diagnosis(rows, 0, skip, loops -> false);
    }

    /**
     * What became of many such streams, as shares of them.
     *
     * @param skipped the mean share of a stream that was cut
     * @param bias of the mean over what counts in those called thermalised, in the true error of that mean
     * @param fooled those called thermalised whose offset is still more than that error
     */
    record Outcome(double drifting, double tooShort, double skipped, double bias, double fooled) {}

    Outcome judge(int streams) {
        double[] verdicts = new double[StreamHealth.Status.values().length];
        double skipped = 0;
        double bias = 0;
        double fooled = 0;
        for (int seed = 0; seed < streams; seed++) {
            List<HistoryRow> rows = rows(seed, exact(0.5));
            StreamHealth health = diagnosis(rows, Count.AUTO).health("");
            verdicts[health.status().ordinal()]++;
            skipped += (double) health.skipped() / length;
            if (health.status() == StreamHealth.Status.THERMALISED) {
                int counted = length - health.skipped();
                double errors = 1 / Math.sqrt(2 * time * counted);
                double left = 0;
                for (int n = health.skipped(); n < length; n++) {
                    bias += errors * rows.get(n).loops().plaquette();
                    left += errors * offset.applyAsDouble(n);
                }
                fooled += left > 1 ? 1 : 0;
            }
        }
        return new Outcome(
                verdicts[1] / streams,
                verdicts[2] / streams,
                skipped / streams,
                bias / Math.max(1, verdicts[0]),
                fooled / streams);
    }
}
