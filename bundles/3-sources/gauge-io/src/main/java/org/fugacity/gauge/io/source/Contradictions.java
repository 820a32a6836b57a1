package org.fugacity.gauge.io.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.source.SourceContext;
import org.fugacity.recorded.Recorded;
import org.fugacity.text.NumberText;

/** Collects where a pipeline says something else than its files record, and warns once of each such thing. */
final class Contradictions {
    /** MILC prints six decimals, at times of a single-precision number. */
    private static final double PRINTED = 6e-7;

    private static final double RELATIVE = 1e-6;
    private static final int MAX_WARNINGS = 12;

    private final SourceContext context;
    private final Map<String, List<String>> filesByFinding = new LinkedHashMap<>();

    Contradictions(SourceContext context) {
        this.context = context;
    }

    void compare(String name, Recorded recorded) {
        Parameters given = context.parameters();
        compare(name, "beta", given.beta(), recorded.beta());
        if (!given.tuneU0()) {
            compare(name, "u0", given.u0(), recorded.u0());
        }
        given.masses().ifPresent(masses -> {
            compare(
                    name,
                    "the light mass",
                    OptionalDouble.of(masses.light()),
                    recorded.masses().map(Masses::light));
            compare(
                    name,
                    "the heavy mass",
                    OptionalDouble.of(masses.heavy()),
                    recorded.masses().map(Masses::heavy));
        });
        if (recorded.hasOtherSea()) {
            add(name, "the expansion is for 2+1 flavours, but the files record " + recorded.sea());
        }
        recorded.operator()
                .filter(operator -> !operator.equals(context.operator()))
                .ifPresent(operator -> add(
                        name,
                        "the operator is " + context.operator() + " in the pipeline, but the files record "
                                + operator));
        // The gauge action enters the b_nm only, and those need slopes.
        if (given.slopes().isPresent() && recorded.gaugeAction().isPresent()) {
            context.gaugeActionName()
                    .filter(action -> !recorded.hasGaugeAction(action))
                    .ifPresent(action -> add(
                            name,
                            "the b_nm are computed for the gauge action " + action + ", but the files record another, "
                                    + recorded.gaugeAction().get()));
        }
    }

    void warn(int files) {
        filesByFinding.entrySet().stream()
                .limit(MAX_WARNINGS)
                .forEach(finding -> context.notices()
                        .warn(context.ensemble() + ": " + finding.getKey() + " (header or .info file of "
                                + finding.getValue().get(0) + "; "
                                + finding.getValue().size() + " of " + files + " files)"));
        if (filesByFinding.size() > MAX_WARNINGS) {
            context.notices()
                    .warn(context.ensemble() + ": the files contradict the pipeline in "
                            + (filesByFinding.size() - MAX_WARNINGS) + " more ways; are they one ensemble?");
        }
    }

    private void compare(String name, String what, OptionalDouble given, Optional<Double> recorded) {
        if (given.isPresent()
                && recorded.isPresent()
                && Math.abs(given.getAsDouble() - recorded.get()) > PRINTED + RELATIVE * recorded.get()) {
            add(
                    name,
                    what + " is " + NumberText.exact(given.getAsDouble()) + " in the pipeline, but the files record "
                            + NumberText.exact(recorded.get()));
        }
    }

    private void add(String name, String finding) {
        filesByFinding.computeIfAbsent(finding, key -> new ArrayList<>()).add(name);
    }
}
