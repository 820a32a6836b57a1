package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.gauge.actions.TreeSymanzik;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.links.LinkEngine;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times unit trajectories on one core, ours and those of MILC's su3_rhmc or su3_rhmc_hisq, from the same links and with
 * the same number of quark forces. It is no part of the tests; docs/speed.md says how to run it.
 */
@EnabledIfSystemProperty(named = "milc.rhmc", matches = ".+")
class MilcBenchmark {
    private static final int TRAJECTORIES = Integer.getInteger("trajectories", 6);
    private static final int STEPS = Integer.getInteger("steps", 8);

    /** Trajectories that are not timed, since the kernels are still being compiled. */
    private static final int COMPILING = 2;

    private static final String OPERATOR = System.getProperty("operator", "asqtad");

    /** For HISQ, HotQCD's physical masses at beta 5.9. */
    private static final Couplings COUPLINGS = OPERATOR.equals("hisq")
            ? new Couplings(new TreeSymanzik().couplings(5.9, 1), new Masses(0.004889, 0.132), 1, ImaginaryMu.ZERO)
            : Fixtures.COUPLINGS;

    private final Path start = Path.of(System.getProperty("start"));
    private final GaugeField links =
            Fixtures.dynamics(KernelChoice.DOUBLE, TestData.gauge(start)).links();

    @Test
    void compare(@TempDir Path folder) throws IOException, InterruptedException {
        Timing ours = ours();
        Timing milc = milc(folder);
        System.out.printf(
                Locale.ROOT,
                "%s, %d trajectories of %d quark forces%nFugacity %s%nMILC     %s%nratio    %.1f%n",
                links.lattice(),
                TRAJECTORIES,
                2 * STEPS,
                ours,
                milc,
                milc.seconds / ours.seconds);
    }

    private Timing ours() {
        var rhmc = new Rhmc(
                links.lattice(),
                new Numerics(Fixtures.chain(OPERATOR), KernelChoice.SINGLE, 1, 5000),
                Scheme.OMELYAN,
                1e-6,
                OptionalDouble.empty(),
                Team.SERIAL);
        GaugeField now = links;
        GaugeLoops loops = GaugeLoops.of(now, Team.SERIAL);
        var errors = new ArrayList<Double>();
        long begun = 0;
        for (int n = -COMPILING; n < TRAJECTORIES; n++) {
            begun = n == 0 ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : begun;
            Proposal proposal = rhmc.propose(now, loops, COUPLINGS, STEPS, Seed.of(n));
            if (n >= 0) {
                errors.add(proposal.deltaH().orElseThrow());
                if (errors.get(n) < -Math.log(Seed.of(n).uniform(0))) {
                    now = proposal.links();
                    loops = proposal.loops();
                }
            }
        }
        return new Timing((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - begun) * 1e-9, errors);
    }

    private Timing milc(Path folder) throws IOException, InterruptedException {
        List<Pseudofermion> factors =
                Pseudofermion.ladder(COUPLINGS.quarks(), LinkEngine.ceiling(Fixtures.chain(OPERATOR), COUPLINGS.u0()));
        Files.writeString(folder.resolve(MilcInput.RATIONALS), MilcInput.rationals(factors));
        Path in = Files.writeString(
                folder.resolve("in"),
                MilcInput.parameters(links.lattice(), COUPLINGS, factors.size(), TRAJECTORIES, 2 * STEPS, start));
        Path out = Path.of("target", "milc-benchmark.log");
        Process milc = new ProcessBuilder(System.getProperty("milc.rhmc"))
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        Duration used = Duration.ZERO;
        try {
            while (!milc.waitFor(200, TimeUnit.MILLISECONDS)) {
                used = milc.info().totalCpuDuration().orElse(used);
            }
        } finally {
            milc.destroy();
        }
        List<Double> errors = Pattern.compile("(?:ACCEPT|REJECT): delta S = (\\S+)")
                .matcher(Files.readString(out))
                .results()
                .map(match -> Double.parseDouble(match.group(1)))
                .toList();
        assertEquals(TRAJECTORIES, errors.size(), "MILC did not finish; see " + out.toAbsolutePath());
        return new Timing(used.toMillis() * 1e-3, errors);
    }

    private record Timing(double seconds, List<Double> errors) {
        @Override
        public String toString() {
            double square = errors.stream()
                    .mapToDouble(error -> error * error)
                    .average()
                    .orElseThrow();
            double acceptance = errors.stream()
                    .mapToDouble(error -> 2 / (1 + Math.exp(Math.abs(error))))
                    .average()
                    .orElseThrow();
            return String.format(
                    Locale.ROOT,
                    "%6.2f core-seconds each, rms delta H %.2f, acceptance %.2f",
                    seconds / errors.size(),
                    Math.sqrt(square),
                    acceptance);
        }
    }
}
