package org.fugacity.bench;

import static org.fugacity.api.quark.HalfField.all;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.command.Console;
import org.fugacity.api.quark.CgIterations;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.text.NumberText;

/** What a device can do, and what the kernels make of it. */
record DeviceRates(Device device, Operator operator) {
    private static final int LINKS = 16;

    /** The least that a hop must move for a site: its links, and the field once in and once out. */
    private static final double HOP_BYTES = Float.BYTES * (LINKS * Su3.REALS + 2 * HalfField.REALS_PER_SITE);

    /** Hops between two waits, so that the wait does not count. */
    private static final int HOPS = 16;

    private static final int ITERATIONS = 32;
    private static final int TRIALS = 5;

    void report(List<Rates.OneCore> cores, double u0, Console console) {
        double bandwidth = Rates.bestRate(TRIALS, device::copyBurst);
        console.out()
                .printf(
                        Locale.ROOT,
                        "%nOpenCL %s, %s with %s: %.1f GB/s to and from memory.%n%n",
                        device.name(),
                        device.isGpu() ? "a GPU" : "no GPU,",
                        NumberText.bytes(device.memory()),
                        bandwidth / 1e9);
        console.out().flush();
        var rows = new ArrayList<List<Cell>>();
        for (Rates.OneCore core : cores) {
            try (Dirac dirac = device.load(operator.links(core.gauge(), u0, Team.SERIAL))) {
                rows.add(row(dirac, core, bandwidth));
            }
        }
        console.print(new Table(
                List.of(
                        "lattice",
                        "hop GFlop/s",
                        "hop % of bandwidth",
                        "hop, in cores",
                        "CG, in cores",
                        "launches an iteration",
                        "waits",
                        "bytes sent",
                        "bytes received"),
                rows));
    }

    private List<Cell> row(Dirac dirac, Rates.OneCore core, double bandwidth) {
        Workspace workspace = dirac.workspace(Team.SERIAL);
        HalfField source = Rates.filled(workspace);
        var vectors = new CgIterations.Vectors(
                Rates.filled(workspace), Rates.filled(workspace), Rates.filled(workspace), Rates.filled(workspace));
        long sites = dirac.lattice().halfVolume();
        double hop = Rates.bestRate(TRIALS, () -> {
            for (int k = 0; k < HOPS; k++) {
                dirac.hop(Parity.ODD, vectors.odd(), 1, source, 0, vectors.odd());
            }
            device.await();
            return HOPS * sites;
        });
        double[] norms = source.norm2();
        double iteration = Rates.bestRate(TRIALS, () -> {
            restart(vectors, source);
            return iterate(dirac, vectors, norms) * sites;
        });
        restart(vectors, source);
        Device.Usage before = device.usage();
        double iterations = iterate(dirac, vectors, norms);
        Device.Usage after = device.usage();
        return List.of(
                Cell.of(dirac.lattice().toString()),
                Rates.rounded(hop * Rates.LINK_FLOPS * LINKS * HalfField.SOURCES / 1e9),
                Rates.rounded(100 * hop * HOP_BYTES / bandwidth),
                Rates.rounded(hop / core.hop()),
                Rates.rounded(iteration / core.iteration()),
                Rates.rounded((after.launches() - before.launches()) / iterations),
                Rates.rounded((after.waits() - before.waits()) / iterations),
                Rates.rounded((after.sent() - before.sent()) / iterations),
                Rates.rounded((after.received() - before.received()) / iterations));
    }

    private static void restart(CgIterations.Vectors vectors, HalfField source) {
        vectors.r().set(all(1), source);
        vectors.p().set(all(1), source);
    }

    /** With a light mass and no goal, so that all iterations are run. */
    private static int iterate(Dirac dirac, CgIterations.Vectors vectors, double[] norms) {
        return dirac.cgIterations().orElseThrow().run(vectors, 1e-4, norms.clone(), all(0), ITERATIONS);
    }
}
