package org.fugacity.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fugacity.api.InputException;
import org.fugacity.api.Require;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Installation;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One call of the command: the kernels' rates, then whole jobs as processes of their own, then MILC. */
@Command(
        description = {
            "Time this machine, the kernels and the paper's measurement, and compare with MILC.",
            "The job is both flavours to sixth order from Gaussian sources, at residual 1e-6. Run it on a quiet machine."
        },
        footer = {
            "fugacity bench",
            "fugacity bench --rates-only --dims 24x24x24x8",
            "fugacity bench --kernels opencl --device 1",
            "fugacity bench l124b6175.20 --milc ./ks_measure_asqtad_mu_eos"
        })
final class Bench implements Callable<Integer> {
    private static final Lattice PAPER = new Lattice(12, 12, 12, 4);

    private static final int PAPER_SOURCES = 200;
    /** What gives the estimator stochastic the least time x variance on the paper's lattice. */
    private static final int BEST_LOW_MODES = 256;

    private final Rates rates;
    private final Kernels openCl;
    private final GaugeFiles files;
    private final Installation installation;
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A gauge file. Without one, a 6x6x6x4 configuration at beta 6.175 is tiled to 12x12x12x4.")
    Optional<Path> file = Optional.empty();

    @Option(
            names = "--milc",
            paramLabel = "PATH",
            description = "MILC's ks_measure_asqtad_mu_eos, to run on the same field.")
    Optional<Path> milc = Optional.empty();

    @Option(
            names = "--milc-sources",
            paramLabel = "N",
            description = "The sources that MILC solves; its time is scaled to the job's (default: ${DEFAULT-VALUE}).")
    int milcSources = 2;

    @Option(
            names = "--sources",
            paramLabel = "N",
            description = "The job's sources (default: " + PAPER_SOURCES + ", and for schur its own).")
    Optional<Integer> sources = Optional.empty();

    @Option(names = "--light", paramLabel = "MASS", description = "The light mass (default: ${DEFAULT-VALUE}).")
    double light = 0.0139;

    @Option(names = "--heavy", paramLabel = "MASS", description = "The heavy mass (default: ${DEFAULT-VALUE}).")
    double heavy = 0.1388;

    @Option(names = "--u0", paramLabel = "U0", description = "The tadpole factor (default: ${DEFAULT-VALUE}).")
    double u0 = 0.8374;

    @Option(
            names = "--dims",
            paramLabel = "DIMS",
            description = "Also time the kernels on the field tiled to this lattice; may be repeated.")
    List<String> dims = new ArrayList<>();

    @Option(names = "--rates-only", description = "Time the machine and the kernels, and no job.")
    boolean ratesOnly;

    @Option(names = "--kernels", paramLabel = "NAME", description = "With opencl, also time a device against one core.")
    String kernels = "auto";

    @Option(names = "--device", paramLabel = "N", description = "The number of that device (default: the first GPU).")
    Optional<Integer> device = Optional.empty();

    Bench(Rates rates, Kernels openCl, GaugeFiles files, Installation installation, Console console) {
        this.rates = rates;
        this.openCl = openCl;
        this.files = files;
        this.installation = installation;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Require.atLeast("--sources", sources.orElse(PAPER_SOURCES), HalfField.SOURCES);
        Require.positive("--milc-sources", milcSources);
        Require.within("--u0", u0, 0.5, 1);
        var masses = new Masses(light, heavy);
        if (milc.isPresent() && !(Files.isRegularFile(milc.get()) && Files.isExecutable(milc.get()))) {
            throw new InputException(
                    milc.get(), "is not a program", "Give the path of MILC's ks_measure_asqtad_mu_eos.");
        }
        Optional<Device> chosen = chosenDevice();
        try (var scratch = new Scratch()) {
            GaugeField gauge = gauge(scratch);
            var fields = new ArrayList<>(List.of(gauge));
            dims.forEach(extents -> fields.add(tiled(gauge, extents)));
            List<Rates.OneCore> oneCore = rates.report(fields, u0, console);
            if (chosen.isPresent()) {
                try (Device timed = chosen.get()) {
                    new DeviceRates(timed, rates.operator()).report(oneCore, u0, console);
                }
            }
            if (!ratesOnly) {
                files.write(
                        scratch.resolve(Job.GAUGE_FILE), gauge, WriteOptions.of("milc", GaugeInfo.EMPTY), Team.SERIAL);
                runJobs(new Job(scratch, gauge.lattice(), masses, u0, sources.orElse(PAPER_SOURCES)), chosen);
            }
        }
        return 0;
    }

    private Optional<Device> chosenDevice() {
        if (!List.of("auto", Kernels.OPENCL).contains(kernels)) {
            throw new InputException("--kernels is " + kernels, "Give auto or opencl.");
        }
        return kernels.equals(Kernels.OPENCL) || device.isPresent()
                ? Optional.of(
                        openCl.devices(device.stream().toList(), Long.MAX_VALUE).get(0))
                : Optional.empty();
    }

    private GaugeField gauge(Scratch scratch) throws IOException {
        if (file.isPresent()) {
            return files.read(file.get(), ReadOptions.STRICT, Team.SERIAL).field();
        }
        try (InputStream sample = Objects.requireNonNull(Bench.class.getResourceAsStream("l64b6175.84"))) {
            Files.copy(sample, scratch.resolve("sample"));
        }
        return files.read(scratch.resolve("sample"), ReadOptions.STRICT, Team.SERIAL)
                .field()
                .tiled(PAPER);
    }

    private static GaugeField tiled(GaugeField gauge, String extents) {
        try {
            return gauge.tiled(Lattice.parse(extents));
        } catch (IllegalArgumentException e) {
            throw new InputException("--dims: " + e.getMessage(), "Give multiples of " + gauge.lattice() + ".", e);
        }
    }

    private void runJobs(Job job, Optional<Device> chosen) throws IOException {
        var report = new JobReport(job, console);
        var product = new ProductRuns(job, installation.executable());
        console.note("timing the job on one core");
        Outcome plain = product.stochastic("gaussian", 0, 1);
        report.add(JobReport.PLAIN, 1, plain);
        int cores = Runtime.getRuntime().availableProcessors();
        if (cores > 1) {
            console.note("timing it on " + cores + " cores");
            report.add(JobReport.PLAIN, cores, product.stochastic("gaussian", 0, cores));
        }
        int lowModes = Math.min(BEST_LOW_MODES, job.lattice().volume() / 16 / HalfField.SOURCES * HalfField.SOURCES);
        console.note("timing it with " + lowModes + " low modes");
        Outcome projected = product.stochastic("z4", lowModes, 1);
        report.add("Z4, " + lowModes + " low modes", 1, projected);
        console.note("timing it with the estimator schur");
        Outcome schur = product.schur(sources);
        report.add("schur", 1, schur);
        Optional<Outcome> onDevice = Optional.empty();
        if (chosen.isPresent()) {
            console.note("timing schur on " + chosen.get().name());
            onDevice = Optional.of(product.schurOn(chosen.get(), sources));
            report.add("schur on the device", 1, onDevice.get());
        }
        Optional<Outcome> peer = Optional.empty();
        if (milc.isPresent()) {
            console.note("timing MILC on " + milcSources + (milcSources == 1 ? " source" : " sources"));
            peer = Optional.of(new MilcRun(job, milc.get().toAbsolutePath(), milcSources).run(plain));
        }
        report.print(peer);
        report.printGain(schur, projected);
        if (onDevice.isPresent()) {
            report.printDevice(onDevice.get(), schur, product.deviceCounts());
        }
    }
}
