package org.fugacity.bench;

import static org.fugacity.api.quark.HalfField.all;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.command.Console;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** What one core can do, and what the kernels make of it. */
record Rates(Kernels kernels, Operator operator) {
    /** One of the 16 matrix-vector products of a site and source, whose total is 1146 flops by the field's convention. */
    static final double LINK_FLOPS = 1146.0 / 16;

    /** A CG iteration reads or writes a field so many times. */
    private static final int FIELD_PASSES = 11;

    /** Fits in cache, and has no extent so short that two hops become one. */
    private static final Lattice IN_CACHE = new Lattice(8, 8, 8, 8);

    /** The column of the hop's share. */
    private static final long TRIAL_NANOS = 50_000_000;

    private static final int TRIALS = 30;

    /** The sites of one parity that a core gets through in a second, in a hop and in an iteration of CG. */
    record OneCore(GaugeField gauge, double hop, double iteration) {}

    /** Returns the timings of the fields. */
    List<OneCore> report(List<GaugeField> fields, double u0, Console console) {
        double peak = bestRate(TRIALS, kernels::multiplyAddBurst);
        double bandwidth = copyRate();
        console.out()
                .printf(
                        Locale.ROOT,
                        "One core, %s kernels, Java %s: %.0f GFlop/s in single-precision multiply-adds, %.1f GB/s to and from memory.%n%n",
                        kernels.name(),
                        Runtime.version().feature(),
                        peak / 1e9,
                        bandwidth / 1e9);
        console.out().flush();
        var rows = new ArrayList<List<Cell>>();
        OneCore inCache = time(GaugeField.random(IN_CACHE, Seed.of(1), 0.3), u0);
        boolean disturbed = inCache.hop * flops(IN_CACHE) > peak;
        double yardstick = disturbed ? Double.NaN : peak;
        rows.add(row(inCache, yardstick, bandwidth));
        List<OneCore> timings = fields.stream().map(field -> time(field, u0)).toList();
        timings.forEach(timing -> rows.add(row(timing, yardstick, bandwidth)));
        if (disturbed) {
            console.warn(
                    "the hop beat the peak, whose timing was thus disturbed, so no share of it is given; run this again on a quiet machine");
        }
        console.print(new Table(
                List.of(
                        "lattice",
                        "hop GFlop/s",
                        "hop % of peak",
                        "CG GFlop/s",
                        "CG % of peak",
                        "CG % of bandwidth",
                        "ns an iteration, site and source"),
                rows));
        return timings;
    }

    private OneCore time(GaugeField gauge, double u0) {
        Dirac dirac = kernels.load(operator.links(gauge, u0, Team.SERIAL), Team.SERIAL);
        Workspace workspace = dirac.workspace(Team.SERIAL);
        HalfField p = filled(workspace);
        HalfField r = filled(workspace);
        HalfField x = filled(workspace);
        HalfField odd = filled(workspace);
        int sites = gauge.lattice().halfVolume();
        double hop = bestRate(TRIALS, () -> {
            dirac.hop(Parity.ODD, odd, 1, p, 0, odd);
            return sites;
        });
        // The passes of an iteration, with steps so small that the fields keep their size.
        double[] tiny = all(1e-12);
        double iteration = bestRate(TRIALS, () -> {
            dirac.hop(Parity.ODD, odd, 1, p, 0, odd);
            dirac.hop(Parity.EVEN, r, tiny, odd, tiny, p, all(1));
            p.advance(x, tiny, r, tiny);
            return sites;
        });
        return new OneCore(gauge, hop, iteration);
    }

    private static List<Cell> row(OneCore timing, double peak, double bandwidth) {
        double hop = timing.hop;
        double iteration = timing.iteration;
        int links = links(timing.gauge.lattice());
        double flops = flops(timing.gauge.lattice());
        double bytes = Float.BYTES * (2.0 * links * Su3.REALS + FIELD_PASSES * HalfField.REALS_PER_SITE);
        return List.of(
                Cell.of(timing.gauge.lattice().toString()),
                rounded(hop * flops / 1e9),
                rounded(100 * hop * flops / peak),
                rounded(2 * iteration * flops / 1e9),
                rounded(100 * 2 * iteration * flops / peak),
                rounded(100 * iteration * bytes / bandwidth),
                rounded(1e9 / (2 * iteration * HalfField.SOURCES)));
    }

    /** Of a hop onto one site. */
    private static double flops(Lattice lattice) {
        return LINK_FLOPS * links(lattice) * HalfField.SOURCES;
    }

    /** Hops that land on the same site share a link, and only the work that is done counts. */
    private static int links(Lattice lattice) {
        return (int) IntStream.range(0, 4)
                .flatMap(mu -> Dirac.TIME_HOPS.stream().mapToInt(steps -> lattice.shift(0, mu, steps)))
                .distinct()
                .count();
    }

    static HalfField filled(Workspace workspace) {
        HalfField field = workspace.take(Precision.SINGLE);
        double[] values = IntStream.range(0, HalfField.REALS_PER_SITE)
                .mapToDouble(Seed.of(1)::gaussian)
                .toArray();
        field.writeSites(
                0,
                workspace.lattice().halfVolume(),
                Team.SERIAL,
                (site, into) -> System.arraycopy(values, 0, into, 0, values.length));
        return field;
    }

    /** Bytes read and written a second, in arrays far larger than any cache. */
    private static double copyRate() {
        int length = (int) Math.min(1 << 25, Runtime.getRuntime().maxMemory() / 64);
        long[] from = new long[length];
        long[] to = new long[length];
        return bestRate(TRIALS, () -> {
            System.arraycopy(from, 0, to, 0, length);
            return 2L * Long.BYTES * length;
        });
    }

    /** The work a second in the best of many trials, which leaves out compilation and most disturbances. */
    static double bestRate(int trials, LongSupplier work) {
        double best = 0;
        for (int trial = 0; trial < trials; trial++) {
            Team.stopIfInterrupted();
            long done = 0;
            long start = System.nanoTime();
            long elapsed;
            do {
                done += work.getAsLong();
                elapsed = System.nanoTime() - start;
            } while (elapsed < TRIAL_NANOS);
            best = Math.max(best, 1e9 * (double) done / (double) elapsed);
        }
        return best;
    }

    /** To three digits, which is all that a timing has. */
    static Cell rounded(double value) {
        return Double.isNaN(value)
                ? Cell.empty()
                : Cell.of(new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }
}
