package org.fugacity.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Workload;
import org.fugacity.estimators.Noise;
import org.fugacity.estimators.StochasticPlugin;
import org.fugacity.estimators.StochasticSettings;
import org.fugacity.generation.dynamics.Couplings;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Rhmc;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.kernels.vector.VectorKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.low.modes.SubspaceIteration;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.solver.cg.CgPlugin;
import org.fugacity.solver.cg.CgSettings;

/**
 * The processor time of a trajectory and of a measurement at imaginary mu_B, over that at zero mu. The potential is so
 * small that the iterations are the same. Heavy quarks and a single batch make the solves cheap, and the ratios pessimistic.
 */
public final class ImaginaryMuBenchmark {
    private static final ImaginaryMu MU = new ImaginaryMu(1e-9, 0);
    private static final Masses MASSES = new Masses(0.1, 0.3);
    private static final double U0 = 0.86;
    private static final int ORDER = 2;
    private static final int COMPILING = 4;
    private static final int PAIRS = 15;

    private static final Operator OPERATOR = new AsqtadOperator();
    private static final GaugeField LINKS = GaugeField.random(new Lattice(8, 8, 8, 4), Seed.of(1), 0.2);

    private ImaginaryMuBenchmark() {}

    public static void main(String[] arguments) {
        var numerics = new Numerics(OPERATOR.chain().orElseThrow(), KernelChoice.SINGLE, 0.3, 5000);
        var rhmc = new Rhmc(LINKS.lattice(), numerics, Scheme.OMELYAN, 1e-8, OptionalDouble.empty(), Team.SERIAL);
        GaugeLoops loops = GaugeLoops.of(LINKS, Team.SERIAL);
        var gauge = new GaugeAction.LoopWeights(6.6, -0.49, -0.057);
        compare("trajectory", mu -> rhmc.propose(LINKS, loops, new Couplings(gauge, MASSES, U0, mu), 3, Seed.of(2)));
        compare("measurement", ImaginaryMuBenchmark::measure);
    }

    private static void measure(ImaginaryMu mu) {
        Estimator estimator = new StochasticPlugin(new SubspaceIteration())
                .create(new StochasticSettings(Noise.Z4, Count.AUTO, 0, List.of(), 0.2, 1024));
        Dirac dirac =
                new VectorKernels().load(OPERATOR.links(LINKS, U0, Team.SERIAL).at(mu.baryon() / 3), Team.SERIAL);
        var workload = new Workload(LINKS.lattice(), List.of(MASSES.light()), ORDER + 1, 0, 1L << 30);
        Inverter inverter = new CgPlugin()
                .create(new CgSettings(1e-6, 5000))
                .prepare(dirac, workload, Optional.empty(), Team.SERIAL);
        estimator
                .prepare(dirac, ORDER, Seed.of(3), Team.SERIAL, Checkpoint.NONE)
                .measure(
                        new QuarkMatrix(dirac, MASSES.light(), dirac.workspace(Team.SERIAL)), Traces.MAIN, 0, inverter);
    }

    private static void compare(String what, Consumer<ImaginaryMu> work) {
        double[] ratios = new double[COMPILING + PAIRS];
        Arrays.setAll(ratios, pair -> seconds(work, MU) / seconds(work, ImaginaryMu.ZERO));
        double[] sorted = Arrays.stream(ratios).skip(COMPILING).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: ratio %.3f, quartiles %.3f and %.3f%n",
                what,
                sorted[PAIRS / 2],
                sorted[PAIRS / 4],
                sorted[3 * PAIRS / 4]);
    }

    private static double seconds(Consumer<ImaginaryMu> work, ImaginaryMu mu) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.accept(mu);
        return 1e-9 * (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
}
