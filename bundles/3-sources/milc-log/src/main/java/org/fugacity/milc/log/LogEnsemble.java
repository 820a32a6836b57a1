package org.fugacity.milc.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.DataFiles;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.recorded.MilcSample;
import org.fugacity.recorded.Screening;
import org.fugacity.recorded.Streams;
import org.fugacity.text.NamedFile;
import org.fugacity.text.Scratch;

/** Turns an ensemble's logs into measurements, leaving out and naming the configurations that cannot be trusted. */
final class LogEnsemble {
    /** A job has echoed its input long before this line. */
    private static final long ECHO_LINES = 20_000;

    private final MilcLogSettings settings;
    private final SourceContext context;
    private final Warnings warnings = new Warnings();
    private final LogChecks checks;
    private final Agreement agreement;

    private record Logged(Lattice lattice, List<Measurement> measurements) implements TraceSupply {}

    LogEnsemble(MilcLogSettings settings, SourceContext context) {
        this.settings = settings;
        this.context = context;
        this.checks = new LogChecks(context, warnings);
        this.agreement = new Agreement(settings.partiallyQuenched());
    }

    /** From the first logs, as far as it takes to meet two masses. Only their beginnings are read if the masses are given. */
    Provenance provenance() {
        long lines = context.parameters().masses().isPresent() ? ECHO_LINES : Long.MAX_VALUE;
        var measured = new TreeSet<Double>();
        for (NamedFile file : files(said -> {})) {
            LogParser.Log log = LogParser.skim(file, lines);
            if (!log.facts().masses().isEmpty()) {
                LogChecks.record(log, agreement);
                measured.addAll(log.facts().masses());
            }
            if (measured.size() > 1) {
                break;
            }
        }
        return agreement.provenance(
                measured.size() == 2 && measured.first() > 0
                        ? Optional.of(new Masses(measured.first(), measured.last()))
                        : Optional.empty());
    }

    TraceSupply open() {
        if (context.order() > MilcSample.MAX_ORDER) {
            throw new InputException(
                    "the order is " + context.order() + ", but MILC's logs end at " + MilcSample.MAX_ORDER,
                    "Set order: 6, or measure the gauge files with the source files.");
        }
        Masses masses = context.parameters()
                .masses()
                .orElseThrow(() -> new InputException(
                        "the logs do not have samples of just two masses, so milc-log needs the ensemble's to pick them",
                        "Add masses: {light: ..., heavy: ...} as in the log."));
        List<LogParser.Log> logs = read(masses);
        Lattice lattice = LogChecks.lattice(logs, settings.dims());
        LogChecks.requireMasses(logs, masses);
        logs.forEach(log -> LogChecks.record(log, agreement));
        agreement.require(context);
        logs.forEach(log -> checks.compare(log, masses));
        var sound = new ArrayList<Visit>();
        var unknown = new EnumMap<Observable, Path>(Observable.class);
        for (LogParser.Log log : logs) {
            List<Observable> printed = log.facts().observables(context.order());
            List<Visit> visits = log.visits().stream()
                    .filter(visit -> isSound(visit, printed))
                    .toList();
            sound.addAll(visits);
            Stream.of(Observable.TRINV, Observable.TRINV_DU0)
                    .filter(observable -> !visits.isEmpty() && !printed.contains(observable))
                    // Where the operator has no u0, the trace with dM/du0 is zero whether printed or not.
                    .filter(observable -> observable == Observable.TRINV
                            || context.quarkAction().map(Operator::dependsOnU0).orElse(true))
                    .forEach(observable ->
                            unknown.putIfAbsent(observable, log.file().path()));
        }
        List<Measured> measured = Measured.join(sound, warnings);
        if (measured.isEmpty()) {
            throw new InputException(
                    logs.get(0).file().path(),
                    "has no configuration that was measured to the end; " + String.join("; ", warnings.texts()),
                    "Let MILC finish at least one.");
        }
        LogChecks.requireFewFailures(logs);
        unknown.forEach((observable, log) ->
                warnings.add(observable + " was not measured, so no b_nm are computed", log.toString()));
        LogStreams streams = LogStreams.of(measured, names -> Streams.of(names, settings.number(), this::warn));
        boolean fitForInteraction = unknown.isEmpty()
                && logs.stream().noneMatch(log -> checks.obstacle(log, masses).isPresent());
        List<Measurement> measurements = measurements(streams, lattice, fitForInteraction, unknown.keySet());
        warnings.texts().forEach(this::warn);
        Screening.require(lattice, context.parameters().imaginaryMu(), measurements);
        return new Logged(lattice, measurements);
    }

    private void warn(String message) {
        context.notices().warn(context.ensemble() + ": " + message);
    }

    /** In the order of their numbers. */
    private List<NamedFile> files(Consumer<String> warn) {
        Map<String, NamedFile> byName = DataFiles.matching(settings.path(), warn).stream()
                .collect(Collectors.toMap(NamedFile::name, file -> file));
        return Streams.of(byName.keySet()).stream()
                .flatMap(stream -> stream.members().stream())
                .map(byName::get)
                .toList();
    }

    /** The logs that have samples. */
    private List<LogParser.Log> read(Masses masses) {
        List<NamedFile> files = files(this::warn);
        var logs = new ArrayList<LogParser.Log>();
        List<double[]> shelf = new Scratch().arrays();
        for (NamedFile file : files) {
            LogParser.Log log = LogParser.parse(file, masses, shelf);
            if (log.facts().masses().isEmpty()) {
                warnings.add("passed over files without samples", file.path().toString());
            } else {
                logs.add(log);
            }
        }
        if (logs.isEmpty()) {
            throw new InputException(
                    files.get(0).path(),
                    "has no samples, such as 'd2_trlnM_dmu2: mass ...'",
                    "Give the output of MILC's ks_measure_*_mu_eos or su3_rmd_mu_eos.");
        }
        return logs;
    }

    private boolean isSound(Visit visit, List<Observable> printed) {
        Collection<Samples> samples = visit.samples.values();
        Optional<String> fault = visit.failure();
        if (fault.isPresent()) {
            warnings.add("left out configurations where " + fault.get(), visit.place());
            return false;
        }
        if (!samples.isEmpty() && !printed.contains(Observable.LNDET)) {
            warnings.add(
                    "left out unfinished configurations, whose log lacks trlnM lines up to order " + context.order(),
                    visit.place());
            return false;
        }
        if (samples.isEmpty() || !samples.stream().allMatch(flavour -> flavour.isComplete(printed, context.order()))) {
            warnings.add(
                    "left out unfinished configurations, where the log is cut or lines are missing", visit.place());
            return false;
        }
        return true;
    }

    private List<Measurement> measurements(
            LogStreams streams, Lattice lattice, boolean withLoops, Set<Observable> unknown) {
        var measurements = new ArrayList<Supplier<Measurement>>();
        int order = context.order();
        for (MarkovStream stream : streams.withoutCopies(this::warn)) {
            for (String name : stream.thinned(settings.skip(), settings.every()).members()) {
                Measured one = Objects.requireNonNull(streams.byName().get(name));
                int sources = one.fewer().size();
                if (sources <= order) {
                    throw new InputException(
                            one.first().log.path(),
                            one.first().line,
                            name + " has " + sources + (sources == 1 ? " source" : " sources")
                                    + ", but unbiased products to order " + order + " need " + (order + 1),
                            sources > 2
                                    ? "Set order: " + (sources - 1) / 2 * 2 + ", or measure with a larger npbp_reps."
                                    : "Measure with a larger npbp_reps.");
                }
                Optional<GaugeLoops> loops = one.first().loops.loops().filter(all -> withLoops && suffice(all));
                Samples light = one.light();
                Samples heavy = one.heavy();
                Samples fewer = one.fewer();
                measurements.add(() -> new Measurement(
                        name,
                        stream.name(),
                        loops,
                        light.traces(order, fewer, lattice.volume(), unknown),
                        heavy.traces(order, fewer, lattice.volume(), unknown)));
            }
        }
        if (measurements.isEmpty()) {
            throw new SettingException(
                    "skip",
                    "is " + settings.skip() + ", which leaves none of the "
                            + streams.byName().size() + " configurations in the logs",
                    "Skip fewer: skip counts measured configurations in each stream.");
        }
        return LazyList.map(measurements, Supplier::get);
    }

    /** Whether the log has every loop of the pipeline's gauge action. */
    private boolean suffice(GaugeLoops loops) {
        return !Double.isNaN(loops.parallelogram())
                || context.gaugeAction()
                        .filter(action ->
                                action.couplings(1, context.parameters().u0().orElse(1))
                                                .parallelogram()
                                        != 0)
                        .isEmpty();
    }
}
