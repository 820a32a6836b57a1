package org.fugacity.milc.log;

import static org.fugacity.text.NumberText.exact;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.Recorded;
import org.fugacity.text.NumberText;

/** Holds what the logs say of their jobs against each other and against the pipeline. */
final class LogChecks {
    /** Beyond this share, leaving out the configurations on which MILC failed would pick an ensemble of its own. */
    private static final double MOST_FAILED = 0.25;

    private static final int FEW_FAILED = 2;

    private final SourceContext context;
    private final Warnings warnings;

    LogChecks(SourceContext context, Warnings warnings) {
        this.context = context;
        this.warnings = warnings;
    }

    /** The one lattice of all the logs. */
    static Lattice lattice(List<LogParser.Log> logs, Optional<Lattice> dims) {
        Optional<Lattice> common = dims;
        for (LogParser.Log log : logs) {
            Optional<Lattice> own = lattice(log);
            if (own.isPresent() && !common.orElse(own.get()).equals(own.get())) {
                throw new InputException(
                        log.file().path(),
                        "is of a " + own.get() + " lattice, but "
                                + (dims.isPresent() ? "dims says " : "other logs of the ensemble are of ")
                                + common.get(),
                        "An ensemble has one lattice size. Correct dims, or narrow the pattern.");
            }
            common = common.or(() -> own);
        }
        return common.orElseThrow(() -> new InputException(
                logs.get(0).file().path(),
                "does not give the lattice in lines nx, ny, nz and nt",
                "Add dims: [x, y, z, t] to the source."));
    }

    private static Optional<Lattice> lattice(LogParser.Log log) {
        List<Set<Double>> extents =
                Stream.of("nx", "ny", "nz", "nt").map(log.facts()::values).toList();
        if (extents.stream().anyMatch(Set::isEmpty)) {
            return Optional.empty();
        }
        String text = extents.stream()
                .map(values -> values.stream().map(NumberText::exact).collect(Collectors.joining("/")))
                .collect(Collectors.joining("x"));
        if (extents.stream().anyMatch(values -> values.size() > 1)) {
            throw new InputException(
                    log.file().path(),
                    "mixes lattice sizes: " + text,
                    "An ensemble has one lattice size. Split the log.");
        }
        try {
            return Optional.of(Lattice.parse(text));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    log.file().path() + ": gives the impossible lattice " + text,
                    "The log is damaged; mend its lines nx, ny, nz and nt.",
                    e);
        }
    }

    /** Throws unless some log has samples of each mass. */
    static void requireMasses(List<LogParser.Log> logs, Masses masses) {
        Set<Double> found = logs.stream()
                .flatMap(log -> log.facts().masses().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        for (Flavour flavour : Flavour.values()) {
            if (found.stream().noneMatch(mass -> LogParser.sameMass(mass, masses.of(flavour)))) {
                throw new InputException(
                        logs.get(0).file().path(),
                        "has no samples of the " + flavour + " mass " + exact(masses.of(flavour)) + ", only of "
                                + found.stream()
                                        .limit(16)
                                        .map(NumberText::exact)
                                        .collect(Collectors.joining(", ")),
                        "Give the ensemble the masses that MILC measured.");
            }
        }
    }

    void compare(LogParser.Log log, Masses masses) {
        LogFacts facts = log.facts();
        String place = log.file().path().toString();
        if (facts.isPeriodicInTime()) {
            throw new InputException(
                    log.file().path(),
                    "was measured with time_bc periodic",
                    "Quarks at non-zero temperature are antiperiodic in time; measure again.");
        }
        facts.operator().filter(own -> !own.equals(context.operator())).ifPresent(own -> {
            throw new InputException(
                    log.file().path(),
                    "was measured with the operator " + own + ", but the ensemble is given " + context.operator(),
                    "Give that operator, or none.");
        });
        obstacle(log, masses).ifPresent(how -> warnings.add(how + ", so no b_nm are computed", place));
        if (log.failedUpdates() > 0) {
            warnings.add("solves of the updates between measurements did not converge", place);
        }
    }

    /** Why the b_nm of this log would be wrong. */
    Optional<String> obstacle(LogParser.Log log, Masses masses) {
        boolean epsilon = log.facts().massesWithEpsilon().stream()
                .anyMatch(mass -> LogParser.sameMass(mass, masses.light()) || LogParser.sameMass(mass, masses.heavy()));
        return log.action()
                .otherGaugeAction(context)
                .or(log.action()::otherFlavours)
                .or(() -> epsilon
                        ? Optional.of("a mass has a naik_term_epsilon, whose slope is not known")
                        : Optional.empty());
    }

    /** Adds what the job echoed, and what the names of the log and its gauge files say where that is silent. */
    static void record(LogParser.Log log, Agreement agreement) {
        LogFacts facts = log.facts();
        List<Double> betas = List.copyOf(facts.values("beta"));
        List<Double> u0s = List.copyOf(facts.values("u0"));
        Function<Integer, Recorded> echo = i -> new Recorded(
                betas.stream().skip(i).findFirst(),
                u0s.stream().skip(i).findFirst(),
                log.action().sea(),
                facts.operator(),
                log.action().name(),
                Optional.empty());
        agreement.add(
                log.file().name(), echo.apply(0), NamedCouplings.of(log.file().path()));
        if (betas.size() > 1 || u0s.size() > 1) {
            agreement.add("a later job in " + log.file().name(), echo.apply(1), NamedCouplings.NONE);
        }
        log.visits().stream()
                .flatMap(visit -> visit.file.stream())
                .forEach(file -> agreement.add(
                        file + " in " + log.file().name(),
                        echo.apply(0),
                        NamedCouplings.of(file.substring(file.lastIndexOf('/') + 1))));
    }

    /** Solves fail where there are low modes, so what is left of an ensemble with many failures is biased. */
    static void requireFewFailures(List<LogParser.Log> logs) {
        List<Visit> visits = logs.stream()
                .flatMap(log -> log.visits().stream())
                .filter(visit -> !visit.samples.isEmpty())
                .toList();
        Set<String> redone = visits.stream()
                .filter(visit -> visit.failure().isEmpty())
                .flatMap(visit -> visit.file.stream())
                .collect(Collectors.toSet());
        List<Visit> failed = visits.stream()
                .filter(visit -> visit.failure().isPresent()
                        && visit.file.filter(redone::contains).isEmpty())
                .toList();
        double most = Math.max(FEW_FAILED, MOST_FAILED * visits.size());
        int updates = logs.stream().mapToInt(LogParser.Log::failedUpdates).sum();
        if (updates > most) {
            throw new InputException(
                    "solves did not converge in the updates before " + updates + " of the " + visits.size()
                            + " configurations, so those do not follow their action",
                    "Leave out the logs that say NOT converged, or generate with more iterations.");
        }
        if (failed.size() > most) {
            throw new InputException(
                    failed.get(0).place() + ": " + failed.get(0).failure().orElseThrow()
                            + ", and in all MILC failed on " + failed.size() + " of " + visits.size()
                            + " configurations, too many to leave out without bias",
                    "Measure those again with more iterations, and add the new log.");
        }
    }
}
