package org.fugacity.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.HalfField;
import org.fugacity.numerics.Uncertain;

/** Runs the job as a user would, with {@code fugacity run}, so that start-up counts. */
record ProductRuns(Job job, Path executable) {
    private static final String ON_DEVICE = "device";
    private static final String PIPELINE = """
            seed: 1
            order: %d
            ensembles:
              - {name: bench, masses: {light: %s, heavy: %s}, u0: %s, source: {use: files, path: %s}}
            solver: {residual: %s}
            estimator: {%s}
            analyses: []
            %s
            """;

    Outcome stochastic(String noise, int lowModes, int threads) throws IOException {
        return run(
                noise + "-" + threads,
                "use: stochastic, noise: " + noise + ", sources: " + job.sources() + ", low-modes: " + lowModes,
                "",
                threads);
    }

    /** On one core, with its defaults unless the sources are given. */
    Outcome schur(Optional<Integer> sources) throws IOException {
        return run("schur", schurSettings(sources), "", 1);
    }

    Outcome schurOn(Device device, Optional<Integer> sources) throws IOException {
        return run(ON_DEVICE, schurSettings(sources), "kernels: opencl\ndevices: [" + device.number() + "]", 1);
    }

    /** What that run said of its launches, waits and transfers. */
    String deviceCounts() throws IOException {
        return Files.readAllLines(job.scratch().resolve(ON_DEVICE + ".log")).stream()
                .filter(line -> line.startsWith("OpenCL "))
                .collect(Collectors.joining(" "));
    }

    private static String schurSettings(Optional<Integer> sources) {
        return "use: schur" + sources.map(count -> ", sources: " + count).orElse("");
    }

    private Outcome run(String name, String estimator, String moreKeys, int threads) throws IOException {
        Path pipeline = job.scratch().resolve(name + ".yaml");
        Files.writeString(
                pipeline,
                String.format(
                        Locale.ROOT,
                        PIPELINE,
                        Job.ORDER,
                        job.masses().light(),
                        job.masses().heavy(),
                        job.u0(),
                        Job.GAUGE_FILE,
                        Job.RESIDUAL,
                        estimator,
                        moreKeys));
        Path out = job.scratch().resolve(name);
        List<String> command = List.of(
                executable.toString(),
                "run",
                pipeline.toString(),
                "--out",
                out.toString(),
                "--threads",
                Integer.toString(threads));
        double seconds = job.scratch()
                .time(
                        command,
                        threads == 1 && !name.equals(ON_DEVICE),
                        Optional.empty(),
                        job.scratch().resolve(name + ".log"));

        var traces = new HashMap<Outcome.Trace, Uncertain>();
        for (List<String> row :
                columns(out.resolve("traces.csv"), "flavour", "observable", "order", "value", "error")) {
            traces.put(
                    new Outcome.Trace(
                            Flavour.valueOf(row.get(0).toUpperCase(Locale.ROOT)),
                            Observable.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                            Integer.parseInt(row.get(2))),
                    new Uncertain(Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4))));
        }
        double iterations = 0;
        double blockSolves = 0;
        for (List<String> row : columns(out.resolve("work.csv"), "iterations", "solves")) {
            iterations += Double.parseDouble(row.get(0));
            blockSolves += Double.parseDouble(row.get(1)) / HalfField.SOURCES;
        }
        return new Outcome(seconds, iterations / blockSolves, traces, job.sources());
    }

    /** No cell of this job's tables needs quotes. */
    private static List<List<String>> columns(Path csv, String... names) throws IOException {
        List<List<String>> lines = Files.readAllLines(csv).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(line -> Stream.of(names)
                        .map(name -> line.get(lines.get(0).indexOf(name)))
                        .toList())
                .toList();
    }
}
