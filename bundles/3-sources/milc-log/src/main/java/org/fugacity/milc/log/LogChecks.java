package org.fugacity.milc.log;

import static org.fugacity.text.NumberText.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Lattice;
import org.fugacity.text.NumberText;

/** Holds what the logs say of their jobs against each other and against the pipeline. */
final class LogChecks {
    /** MILC echoes its input with six digits. */
    private static final double ECHOED = 1e-5;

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
        compare("beta", context.parameters().beta(), facts, place);
        compare("u0", context.parameters().u0(), facts, place);
        if (hasOtherOperator(facts)) {
            warnings.add(
                    "the operator is " + context.operator() + " in the pipeline, but "
                            + facts.operator().orElseThrow() + " in the log, so no b_nm are computed",
                    place);
        }
        log.action().otherGaugeAction(context).ifPresent(how -> warnings.add(how + ", so no b_nm are computed", place));
        log.action().otherSea(masses).ifPresent(how -> warnings.add(how, place));
        if (facts.massesWithEpsilon().stream()
                .anyMatch(
                        mass -> LogParser.sameMass(mass, masses.light()) || LogParser.sameMass(mass, masses.heavy()))) {
            warnings.add("a mass has a naik_term_epsilon, whose slope the b_nm leave out", place);
        }
        if (log.failedUpdates() > 0) {
            warnings.add("solves of the updates between measurements did not converge", place);
        }
    }

    /** The b_nm of such a log would be wrong. */
    boolean hasOtherAction(LogParser.Log log) {
        return hasOtherOperator(log.facts())
                || log.action().otherGaugeAction(context).isPresent();
    }

    private boolean hasOtherOperator(LogFacts facts) {
        return facts.operator()
                .filter(operator -> !operator.equals(context.operator()))
                .isPresent();
    }

    private void compare(String keyword, OptionalDouble given, LogFacts facts, String place) {
        given.ifPresent(value -> facts.values(keyword).stream()
                .filter(echoed -> Math.abs(echoed - value) > ECHOED * Math.abs(value))
                .forEach(echoed -> warnings.add(
                        keyword + " is " + exact(value) + " in the pipeline, but " + exact(echoed) + " in the log",
                        place)));
    }
}
