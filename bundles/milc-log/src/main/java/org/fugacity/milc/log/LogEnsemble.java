package org.fugacity.milc.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.source.MarkovStream;
import org.fugacity.api.source.NamedFile;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.common.MilcSample;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;

/** Turns an ensemble's logs into measurements, leaving out and naming the configurations that cannot be trusted. */
final class LogEnsemble {
    private final MilcLogSettings settings;
    private final SourceContext context;
    private final Warnings warnings = new Warnings();
    private final LogChecks checks;

    private record Logged(Lattice lattice, List<Measurement> measurements) implements TraceSupply {}

    LogEnsemble(MilcLogSettings settings, SourceContext context) {
        this.settings = settings;
        this.context = context;
        this.checks = new LogChecks(context, warnings);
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
                        "milc-log needs the ensemble's masses, to pick their samples",
                        "Add masses: {light: ..., heavy: ...} as in the log."));
        List<LogParser.Log> logs = read(masses);
        Lattice lattice = LogChecks.lattice(logs, settings.dims());
        LogChecks.requireMasses(logs, masses);
        logs.forEach(log -> checks.compare(log, masses));
        boolean byU0 = logs.stream().anyMatch(log -> log.facts().hasU0Derivative());
        List<Observable> printed = byU0 ? List.of(Observable.values()) : List.of(Observable.LNDET, Observable.TRINV);
        List<Visit> sound = logs.stream()
                .flatMap(log -> log.visits().stream())
                .filter(visit -> isSound(visit, printed))
                .toList();
        List<Measured> measured = Measured.join(sound, warnings);
        if (measured.isEmpty()) {
            throw new InputException(
                    logs.get(0).file().path(),
                    "has no configuration that was measured to the end; " + String.join("; ", warnings.texts()),
                    "Let MILC finish at least one.");
        }
        boolean lacksU0 = !byU0 && context.operator().equals("asqtad");
        if (lacksU0) {
            warnings.add(
                    "trinv_du0 was not measured (no trdMduMi lines), so it is given as 0 and no b_nm are computed",
                    logs.get(0).file().path().toString());
        }
        boolean fitForInteraction = !lacksU0 && logs.stream().noneMatch(log -> checks.hasOtherOperator(log.facts()));
        List<Measurement> measurements = measurements(LogStreams.of(measured), lattice, fitForInteraction);
        warnings.texts().forEach(text -> context.notices().warn(context.ensemble() + ": " + text));
        return new Logged(lattice, measurements);
    }

    /** The logs that have samples, in the order of their numbers. */
    private List<LogParser.Log> read(Masses masses) {
        Map<String, NamedFile> byName = NamedFile.matching(settings.path(), name -> true).stream()
                .collect(Collectors.toMap(NamedFile::name, file -> file));
        List<NamedFile> files = MarkovStream.sort(byName.keySet()).stream()
                .flatMap(stream -> stream.members().stream())
                .map(byName::get)
                .toList();
        var logs = new ArrayList<LogParser.Log>();
        for (NamedFile file : files) {
            LogParser.Log log = LogParser.parse(file, masses);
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
        Optional<String> fault = visit.fault.or(() -> samples.stream().allMatch(Samples::isFinite)
                ? Optional.empty()
                : Optional.of("a sample is not a number"));
        if (fault.isPresent()) {
            warnings.add("left out configurations where " + fault.get(), visit.place());
            return false;
        }
        if (samples.isEmpty() || !samples.stream().allMatch(flavour -> flavour.isComplete(printed, context.order()))) {
            warnings.add(
                    "left out unfinished configurations, where the log is cut or lines are missing", visit.place());
            return false;
        }
        return true;
    }

    private List<Measurement> measurements(LogStreams streams, Lattice lattice, boolean withLoops) {
        var measurements = new ArrayList<Measurement>();
        int order = context.order();
        for (MarkovStream stream : streams.streams()) {
            for (String name : stream.thinned(settings.skip(), settings.every()).members()) {
                Measured one = Objects.requireNonNull(streams.byName().get(name));
                int sources = one.sources();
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
                measurements.add(new Measurement(
                        name,
                        stream.name(),
                        one.first().loops.loops().filter(loops -> withLoops && suffice(loops)),
                        one.light().traces(order, sources, lattice.volume()),
                        one.heavy().traces(order, sources, lattice.volume())));
            }
        }
        if (measurements.isEmpty()) {
            throw new SettingException(
                    "skip",
                    "is " + settings.skip() + ", which leaves none of the "
                            + streams.byName().size() + " configurations in the logs",
                    "Skip fewer: skip counts measured configurations in each stream.");
        }
        return List.copyOf(measurements);
    }

    /** Whether the log has every loop of the pipeline's gauge action. */
    private boolean suffice(GaugeLoops loops) {
        return !Double.isNaN(loops.parallelogram())
                || context.gaugeAction().filter(GaugeAction::dependsOnU0).isEmpty();
    }
}
