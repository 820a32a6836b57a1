package org.fugacity.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workload;
import org.fugacity.kernels.vector.VectorKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.low.modes.SubspaceIteration;
import org.fugacity.solver.cg.CgPlugin;
import org.fugacity.solver.cg.CgSettings;
import org.fugacity.solver.deflated.DeflatedPlugin;
import org.fugacity.solver.deflated.DeflatedSettings;

/** Wires an operator, a solver and an estimator as a pipeline does. */
record Measurer(Dirac dirac, Solver solver, int order, Team team) {
    static final Eigensolver EIGENSOLVER = new SubspaceIteration();
    static final Estimator EXACT = new ExactPlugin();

    static Solver solver(String name, double residual) {
        return name.equals("cg")
                ? new CgPlugin().create(new CgSettings(residual, 100_000))
                : new DeflatedPlugin(EIGENSOLVER).create(new DeflatedSettings(residual, 100_000, Count.AUTO));
    }

    static Dirac dirac(Operator operator, GaugeField gauge, double u0) {
        return dirac(operator, gauge, u0, 0);
    }

    static Dirac dirac(Operator operator, GaugeField gauge, double u0, double theta) {
        return new VectorKernels().load(operator.links(gauge, u0, Team.SERIAL).at(theta), Team.SERIAL);
    }

    static Estimator stochastic(Noise noise, int lowModes, Dilution... dilution) {
        return new StochasticPlugin(EIGENSOLVER)
                .create(new StochasticSettings(noise, Count.AUTO, lowModes, List.of(dilution), 0.2, 1024));
    }

    /** The light flavour's traces, from so many sources of each part. */
    Traces measure(Estimator estimator, double mass, int sources) {
        return measure(estimator, prepare(estimator, 7), mass, Flavour.LIGHT, sources);
    }

    Sampler prepare(Estimator estimator, long seed) {
        return estimator.prepare(dirac, order, Seed.of(seed), team, Checkpoint.NONE);
    }

    Traces measure(Estimator estimator, Sampler sampler, double mass, Flavour flavour, int sources) {
        var workload = new Workload(dirac.lattice(), List.of(mass), order + 1, 0, 1L << 32);
        Inverter inverter = solver.prepare(dirac, workload, sampler.lowModes(), team);
        var matrix = new QuarkMatrix(dirac, mass, dirac.workspace(team));
        var units = new ArrayList<Traces>();
        for (Estimator.Part part : estimator.parts(order)) {
            for (int batch = 0; batch < estimator.batches(dirac.lattice(), part, flavour, sources); batch++) {
                Traces unit = sampler.measure(matrix, part.name(), batch, inverter);
                List<double[]> samples =
                        IntStream.range(0, unit.size()).mapToObj(unit::sample).toList();
                units.add(new Traces(order, unit.known(), samples.isEmpty() ? Map.of() : Map.of(part.name(), samples)));
            }
        }
        return Traces.join(units, Integer.MAX_VALUE);
    }
}
