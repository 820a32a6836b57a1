package org.fugacity.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.Uncertain;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.lattice.Lattice;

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
    private static final Pattern SAMPLE =
            Pattern.compile("(?:trM_inv|d(\\d)_(trlnM|trMi|trdMduMi)_dmu\\d): mass (\\S+),\\s+R: (\\S+)\\s+Im: (\\S+)");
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
        String text = Files.readString(log, StandardCharsets.ISO_8859_1);
        var sums = new HashMap<Outcome.Trace, Double>();
        int samples = 0;
        for (Matcher line = SAMPLE.matcher(text); line.find(); samples++) {
            int order = line.group(1) == null ? 0 : Integer.parseInt(line.group(1));
            Observable observable = switch (Objects.requireNonNullElse(line.group(2), "trMi")) {
                case "trlnM" -> Observable.LNDET;
                case "trMi" -> Observable.TRINV;
                default -> Observable.TRINV_DU0;
            };
            double mass = Double.parseDouble(line.group(3));
            Flavour flavour = Math.abs(mass - job.masses().light())
                            < Math.abs(mass - job.masses().heavy())
                    ? Flavour.LIGHT
                    : Flavour.HEAVY;
            // MILC divides by the volume, and its matrix is twice ours.
            double scale = job.lattice().volume() * (observable == Observable.TRINV ? 2.0 : 1.0);
            sums.merge(
                    new Outcome.Trace(flavour, observable, order),
                    scale * Double.parseDouble(line.group(4 + order % 2)),
                    Double::sum);
        }
        Matcher iterations = ITERATIONS.matcher(text);
        if (!sums.keySet().equals(same.traces().keySet()) || samples != sources * sums.size() || !iterations.find()) {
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
