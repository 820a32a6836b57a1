package org.fugacity.generation.stream;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fugacity.generation.dynamics.Couplings;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/**
 * Times trajectories for the estimate of a dry run. A small box is thermalised at the ensemble's couplings. It fits the
 * processor's cache and has few low modes, which makes a site about half as dear as on a real lattice; so the box is
 * also tiled, and timed again.
 */
final class CostSample {
    /** Units of time. They also give the compiler time to make the kernels fast. */
    private static final int THERMALISING = 6;

    private static final int TIMED = 2;

    /** Beyond about so many sites, the cost of one changes little. */
    private static final int LARGEST = 7000;

    /** Random links of this spread have about the plaquette of a coarse ensemble. */
    private static final double SPREAD = 0.3;

    /** What tiling multiplies the cost of a site by. It takes seconds to find, so like ensembles share it. */
    private static final Map<Tiling, Double> FACTORS = new ConcurrentHashMap<>();

    /** The light mass is known by its power of two. */
    private record Tiling(Lattice lattice, Numerics numerics, Definition stated, int lightMass) {}

    private final Method method;
    private final Couplings couplings;
    private GaugeField links;

    private CostSample(Method method, Couplings couplings, GaugeField links) {
        this.method = method;
        this.couplings = couplings;
        this.links = links;
    }

    /** The core-seconds of one step on one site. */
    static double secondsPerStepAndSite(Method method, Lattice full, Couplings couplings) {
        var box = new Lattice(
                Math.min(full.nx(), 6), Math.min(full.ny(), 6), Math.min(full.nz(), 6), Math.min(full.nt(), 6));
        var sample = new CostSample(method, couplings, GaugeField.random(box, Seed.of(0), SPREAD));
        double length = Math.max(1, method.numerics().length());
        double small = sample.time((int) Math.ceil(THERMALISING / length), (int) Math.ceil(TIMED / length));
        Lattice tiled = tiling(box, Math.min(full.volume(), LARGEST));
        if (tiled.equals(box)) {
            return small;
        }
        sample.links = sample.links.tiled(tiled);
        var key = new Tiling(
                tiled,
                method.numerics(),
                method.algorithm().stated(),
                Math.getExponent(couplings.masses().light()));
        return small * FACTORS.computeIfAbsent(key, unused -> sample.time(0, 1) / small);
    }

    /** The box, doubled along one axis after another until it is nearest to this volume. */
    private static Lattice tiling(Lattice box, int volume) {
        int[] n = {box.nx(), box.ny(), box.nz(), box.nt()};
        for (int mu = 0; mu < 4 && (box.volume() << mu) * Math.sqrt(2) < volume; mu++) {
            n[mu] *= 2;
        }
        return new Lattice(n[0], n[1], n[2], n[3]);
    }

    private double time(int untimed, int timed) {
        Lattice lattice = links.lattice();
        Updater updater = method.updater(lattice, Team.SERIAL);
        int steps = method.steps(lattice, 0, List.of());
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = 0;
        for (int n = 0; n < untimed + timed; n++) {
            start = n == untimed ? clock.getCurrentThreadCpuTime() : start;
            links = updater.propose(links, GaugeLoops.of(links, Team.SERIAL), couplings, steps, Seed.of(n))
                    .links();
            updater.dynamics().condensates(links, couplings, Seed.of(n));
        }
        return (clock.getCurrentThreadCpuTime() - start) * 1e-9 / timed / steps / lattice.volume();
    }
}
