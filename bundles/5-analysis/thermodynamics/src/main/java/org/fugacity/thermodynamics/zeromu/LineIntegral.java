package org.fugacity.thermodynamics.zeromu;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;

/**
 * b_00 along one line, and its integral over ln T. A partner of extent N0 is really at T' = T Nt/N0, so the subtraction
 * took away (Nt/N0)^4 b_00(T'). The curve itself gives that back, and below its coldest ensemble a {@link MatchedModel}.
 */
final class LineIntegral {
    private static final int MAX_ITERATIONS = 50;
    private static final double CONVERGED = 1e-11;

    private final Line<Subtraction> line;
    /** The members and then the twins. */
    private final List<Subtraction> all;

    private final List<Estimate> interaction;
    private final Optional<Curve> curve;

    /** Without the correction, b_00 stays as the partners give it, and what it lacks is an error. */
    LineIntegral(Line<Subtraction> line, boolean correction) {
        this.line = line;
        all = Stream.concat(line.members().stream(), line.twins().stream()).toList();
        List<Estimate> corrected = corrected();
        interaction = correction
                ? corrected
                : IntStream.range(0, all.size())
                        .mapToObj(i -> all.get(i).uncorrected(corrected.get(i).value()))
                        .toList();
        curve = through(interaction);
    }

    List<Subtraction> ensembles() {
        return all;
    }

    Estimate interaction(int ensemble) {
        return interaction.get(ensemble);
    }

    /** From this ln T to the ensemble's own. */
    Estimate integral(Estimate from, int ensemble) {
        return curve.map(known -> known.integral(from, Line.logTemperature(all.get(ensemble))))
                .orElse(Estimate.exact(0));
    }

    /** The curve depends on the corrections that it gives, weakly: they are iterated to their fixed point. */
    private List<Estimate> corrected() {
        List<Estimate> b = all.stream().map(Subtraction::value).toList();
        if (all.stream().allMatch(each -> each.ratio() == 0)) {
            return b;
        }
        var model = new MatchedModel(line.members(), line.coldest(), line.name());
        List<Estimate> modelled = all.stream()
                .map(each -> each.ratio() == 0 || line.covers(each.partnerTemperature())
                        ? each.value()
                        : each.plusPartner(model.interaction(each.partnerLogT().value())))
                .toList();
        b = modelled;
        boolean moving = all.stream().anyMatch(each -> line.covers(each.partnerTemperature()));
        for (int n = 0; moving && n < MAX_ITERATIONS; n++) {
            List<Estimate> before = b;
            Curve own = through(before).orElseThrow();
            List<Estimate> next = IntStream.range(0, all.size())
                    .mapToObj(i -> line.covers(all.get(i).partnerTemperature())
                            ? all.get(i)
                                    .plusPartner(own.derivative(0, all.get(i).partnerLogT()))
                            : modelled.get(i))
                    .toList();
            moving = IntStream.range(0, all.size())
                    .anyMatch(i -> Math.abs(next.get(i).value() - before.get(i).value()) > CONVERGED);
            b = next;
        }
        return b;
    }

    private Optional<Curve> through(List<Estimate> b) {
        List<Estimate> logT = line.logTemperatures();
        return Curve.interpolated(
                IntStream.range(0, line.size())
                        .mapToObj(i -> Point.of(logT.get(i), b.get(i)))
                        .toList(),
                false,
                "b_00 of " + line.name());
    }
}
