package org.fugacity.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Uncertain;
import org.fugacity.recorded.MilcSample;
import org.fugacity.text.Text;

/** Runs MILC's ks_measure_asqtad_mu_eos on a few sources. Its time is linear in their number. */
record MilcRun(Job job, Path program, int sources) {
    private static final String INPUT = """
            prompt 0
            nx %d
            ny %d
            nz %d
            nt %d
            iseed 1
            job_id bench
            reload_serial %s
            u0 %s
            forget
            staple_weight 0
            ape_iter 0
            coordinate_origin 0 0 0 0
            time_bc antiperiodic
            max_number_of_eigenpairs 0
            number_of_sets 1
            npbp_reps %d
            max_cg_iterations 5000
            max_cg_restarts 5
            prec_pbp 1
            number_of_pbp_masses 2
            """;
    private static final String MASS = "mass %s\nerror_for_propagator %s\nrel_error_for_propagator 0\n";
    private static final Pattern ITERATIONS = Pattern.compile("total_iters = (\\d+)");

    /** MILC's solves for one source and flavour. */
    private static final int SOLVES = 107;

    /** @param same the job with the same kind of noise, whose many sources give the errors of MILC's few */
    Outcome run(Outcome same) throws IOException {
        Lattice lattice = job.lattice();
        var input = new StringBuilder(String.format(
                Locale.ROOT,
                INPUT,
                lattice.nx(),
                lattice.ny(),
                lattice.nz(),
                lattice.nt(),
                Job.GAUGE_FILE,
                job.u0(),
                sources));
        for (Flavour flavour : Flavour.values()) {
            input.append(String.format(Locale.ROOT, MASS, job.masses().of(flavour), Job.RESIDUAL));
        }
        Path log = job.scratch().resolve("milc.log");
        double seconds = job.scratch()
                .time(
                        List.of(program.toString()),
                        true,
                        Optional.of(Files.writeString(job.scratch().resolve("milc.in"), input)),
                        log);
        return read(log, seconds, same);
    }

    Outcome read(Path log, double seconds, Outcome same) throws IOException {
        String text = Text.decode(Files.readAllBytes(log));
        List<MilcSample> samples = text.lines()
                .flatMap(line -> MilcSample.parse(line.strip()).stream())
                .toList();
        var sums = new HashMap<Outcome.Trace, Double>();
        for (MilcSample sample : samples) {
            Flavour flavour = Collections.min(
                    List.of(Flavour.values()),
                    Comparator.comparingDouble(
                            each -> Math.abs(sample.mass() - job.masses().of(each))));
            sums.merge(
                    new Outcome.Trace(flavour, sample.observable(), sample.order()),
                    job.lattice().volume() * sample.value(),
                    Double::sum);
        }
        Matcher iterations = ITERATIONS.matcher(text);
        if (!sums.keySet().equals(same.traces().keySet())
                || samples.size() != sources * sums.size()
                || !iterations.find()) {
            throw Scratch.failure(
                    program + " did not print the " + same.traces().size()
                            + " traces that ks_measure_asqtad_mu_eos does",
                    log);
        }
        var traces = new HashMap<Outcome.Trace, Uncertain>();
        sums.forEach((trace, sum) -> traces.put(
                trace,
                new Uncertain(sum / sources, same.get(trace).error() * Math.sqrt((double) same.solved() / sources))));
        return new Outcome(
                seconds * job.sources() / sources,
                Double.parseDouble(iterations.group(1)) / (2.0 * SOLVES * sources),
                traces,
                sources);
    }
}
