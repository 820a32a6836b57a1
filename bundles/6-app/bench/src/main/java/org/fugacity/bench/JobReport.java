package org.fugacity.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.Cell;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.command.Console;

/** Sets the jobs side by side, and checks that they found the same traces. */
final class JobReport {
    /** High derivatives have heavy tails, and among 40 traces one lies beyond 3 errors now and then. */
    private static final double MOST_ERRORS = 5;

    static final String PLAIN = "Gaussian sources";

    private final Job job;
    private final Console console;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, int cores, Outcome outcome) {}

    JobReport(Job job, Console console) {
        this.job = job;
        this.console = console;
    }

    /** The first is the plain job on one core. */
    void add(String name, int cores, Outcome outcome) {
        entries.add(new Entry(name, cores, outcome));
    }

    void print(Optional<Outcome> milc) throws IOException {
        Outcome plain = entries.get(0).outcome();
        Outcome baseline = milc.orElse(plain);
        milc.ifPresent(outcome -> entries.add(0, new Entry("MILC, scaled from " + outcome.solved(), 1, outcome)));
        var rows = new ArrayList<List<Cell>>();
        for (Entry entry : entries) {
            Outcome outcome = entry.outcome();
            double faster = baseline.seconds() / outcome.seconds();
            rows.add(List.of(
                    Cell.of(entry.name()),
                    Cell.of(entry.cores()),
                    Rates.rounded(outcome.seconds()),
                    Rates.rounded(outcome.iterations()),
                    Rates.rounded(faster),
                    Rates.rounded(faster * baseline.variance() / outcome.variance())));
        }
        console.out()
                .printf(
                        Locale.ROOT,
                        "%nThe job: %s, both flavours, order %d, %d sources. Wall clock, with start-up.%n",
                        job.lattice(),
                        Job.ORDER,
                        job.sources());
        console.print(new Table(
                List.of(
                        "job",
                        "cores",
                        "seconds",
                        "iterations a solve",
                        "times faster",
                        "times sooner to the same error"),
                rows));
        if (Scratch.pinning().isEmpty()) {
            console.warn(
                    "taskset is missing, so the JVM's own threads may have used a second core in the one-core runs");
        }
        console.out().println();
        milc.ifPresent(outcome -> check("MILC", outcome, plain));
        entries.stream()
                .filter(entry -> !entry.name().equals(PLAIN) && !milc.equals(Optional.of(entry.outcome())))
                .forEach(entry -> check(entry.name(), entry.outcome(), plain));
    }

    void printGain(Outcome schur, Outcome lowModes) {
        double faster = lowModes.seconds() / schur.seconds();
        console.out()
                .printf(
                        Locale.ROOT,
                        "schur reaches the same error %.3g times sooner than Z4 with low modes, and %.3g times for lndet[1] alone.%n",
                        faster * lowModes.variance() / schur.variance(),
                        faster * lowModes.variance(1) / schur.variance(1));
    }

    void printDevice(Outcome onDevice, Outcome oneCore, String counts) {
        console.out()
                .printf(
                        Locale.ROOT,
                        "The device does the job of schur %.3g times as fast as one core.%n%s%n",
                        oneCore.seconds() / onDevice.seconds(),
                        counts);
    }

    private void check(String name, Outcome outcome, Outcome plain) {
        double[] pulls = outcome.pulls(plain);
        double worst = Arrays.stream(pulls).map(Math::abs).max().orElseThrow();
        double rms = Math.sqrt(
                Arrays.stream(pulls).map(pull -> pull * pull).average().orElseThrow());
        String distance = String.format(
                Locale.ROOT,
                "%d traces differ by %.2f errors (root mean square), and by %.2f at most",
                pulls.length,
                rms,
                worst);
        if (!(worst <= MOST_ERRORS)) {
            throw new RunException(
                    name + " disagrees with the Gaussian job: " + distance,
                    "Check that both use the asqtad action; the timings do not compare like with like.");
        }
        console.out().println(name + " agrees with the Gaussian job: " + distance + ".");
    }
}
