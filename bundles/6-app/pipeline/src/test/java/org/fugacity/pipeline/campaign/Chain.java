package org.fugacity.pipeline.campaign;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;

/**
 * A made-up Markov stream of the light lndet[1] and lndet[2], from Gaussian modes with the correlation rho^t. Its
 * ln Z is the logarithm of the mean of exp(i mu lndet[1]/2 + mu^2 lndet[2]/4).
 */
final class Chain {
    /** The width of lndet[1] is 2, which adds -1/2 to the term in mu^2. */
    enum Model {
        /** lndet[2]/4 is Gaussian. */
        GAUSSIAN(-0.5),
        /** It has Pareto's tail x^-3, so that its skewness is infinite. */
        PARETO(-0.5 + 1.5 * 4),
        /** It is 10 on the configurations that hold a low mode, and else 0. The modes come and go in runs. */
        LOW_MODE(-0.5 + 10 * RARE, 100 * RARE * (1 - RARE) / 2, 1000 * RARE * (1 - RARE) * (1 - 2 * RARE) / 6);

        private final double[] terms;

        Model(double... terms) {
            this.terms = terms;
        }

        /** c_n0 on 4x4x4x4. */
        double exact(int n) {
            return (n / 2 <= terms.length ? terms[n / 2 - 1] : 0) / Math.pow(4, n);
        }

        /** From a Gaussian, and from an exponential of mean one. */
        private double second(double gaussian, double exponential) {
            return switch (this) {
                case GAUSSIAN -> gaussian;
                case PARETO -> 4 * Math.exp(exponential / 3);
                case LOW_MODE -> exponential > -Math.log(RARE) ? 10 : 0;
            };
        }
    }

    private static final double RARE = 0.03;

    private final String name;
    private final Model model;
    private final int order;
    private final double rho;
    private final double noise;
    private final Random random;
    private final double[] modes = new double[3];

    /**
     * Starts in equilibrium.
     *
     * @param noise the width of one source's estimate of either trace
     */
    Chain(String name, Model model, int order, double rho, double noise, Random random) {
        this.name = name;
        this.model = model;
        this.order = order;
        this.rho = rho;
        this.noise = noise;
        this.random = random;
        move(0);
    }

    private void move(double kept) {
        for (int k = 0; k < modes.length; k++) {
            modes[k] = kept * modes[k] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
    }

    Measurement next(Sampling sampling) {
        move(Math.pow(rho, sampling.every()));
        double exponential = (modes[1] * modes[1] + modes[2] * modes[2]) / 2;
        List<double[]> samples = Stream.generate(
                        () -> traces(noise * random.nextGaussian(), noise * random.nextGaussian()))
                .limit(sampling.sources().get(0))
                .toList();
        return new Measurement(
                "",
                name,
                Optional.empty(),
                new Traces(order, traces(2 * modes[0], 4 * model.second(modes[1], exponential)), samples),
                new Traces(order, traces(0, 0), List.of()));
    }

    private double[] traces(double first, double second) {
        double[] traces = new double[Observable.count(order)];
        traces[Observable.LNDET.index(1)] = first;
        traces[Observable.LNDET.index(2)] = second;
        return traces;
    }
}
