package org.fugacity.thermodynamics.zeromu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Notices;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.line.Curve;
import org.fugacity.thermodynamics.line.Nodes;

/**
 * c_00(T) = c_00(T0) + the integral of b_00 dln T, along each Nt by itself. A partner of extent N0 is really at
 * T' = T Nt/N0, so the subtraction took away (Nt/N0)^4 b_00(T'), which the curve itself gives back. All of it is done on
 * each replica, so c_00 stays correlated with b_00 and with the ensembles' other coefficients.
 */
record IntegralMethod(IntegralPlugin.Settings settings) implements ZeroMu {
    /** Below this many MeV a partner's own interaction measure is neglected. */
    private static final double COLD = 130;

    private static final int MAX_ITERATIONS = 200;

    @Override
    public boolean needsPartners() {
        return true;
    }

    @Override
    public void check(String ensemble, Parameters parameters) {
        Temperatures.required("integral", ensemble, parameters);
    }

    @Override
    public void checkTogether(List<Point> points) {
        Line.of(points).forEach(this::start);
    }

    @Override
    public List<Values> evaluate(List<Point> points, Notices notices) {
        List<Subtraction> all = points.stream()
                .map(point -> Subtraction.of(point, settings.partnerNt()))
                .toList();
        var values = new HashMap<String, Values>();
        for (Line<Subtraction> line : Line.of(all, notices)) {
            values.putAll(along(line, notices));
        }
        return points.stream()
                .map(point -> Objects.requireNonNull(values.get(point.name())))
                .toList();
    }

    private Map<String, Values> along(Line<Subtraction> line, Notices notices) {
        List<Subtraction> all =
                Stream.concat(line.members().stream(), line.twins().stream()).toList();
        double start = start(line);
        Uncertain pressure = settings.startPressure().orElse(Uncertain.exact(0));
        var inputs = new ArrayList<>(all.stream().map(Subtraction::value).toList());
        inputs.add(Estimate.given(pressure, Origin.input("zero-mu start-pressure")));
        var nodes =
                Nodes.of(line.temperatures().stream().mapToDouble(Math::log).toArray(), inputs.subList(0, line.size()));
        int count = all.size();
        List<Estimate> results = Estimate.derive(inputs, raw -> {
            Team.stopIfInterrupted();
            double[] b = corrected(line, all, raw, nodes);
            Curve curve = nodes.through(b);
            double offset = raw[count] - curve.integralTo(Math.log(start));
            return DoubleStream.concat(
                            Arrays.stream(b),
                            all.stream()
                                    .mapToDouble(each -> offset
                                            + curve.integralTo(
                                                    Math.log(each.temperature().orElseThrow()))))
                    .toArray();
        });
        tellOfStart(start, pressure, notices);
        tellOfCurve(
                line,
                nodes.size(),
                nodes.through(results.stream().mapToDouble(Estimate::value).toArray()),
                notices);
        tellOfPartners(line, all, notices);
        var values = new HashMap<String, Values>();
        for (int i = 0; i < count; i++) {
            values.put(all.get(i).point().name(), new Values(results.get(count + i), results.get(i)));
        }
        return values;
    }

    private double start(Line<?> line) {
        double start = settings.startTemperature().orElse(line.coldest());
        if (!line.covers(start)) {
            throw new SettingException(
                    "start-temperature",
                    String.format(
                            Locale.ROOT,
                            "is %s MeV, but the ensembles lie from %.1f to %.1f MeV",
                            Cell.of(start),
                            line.coldest(),
                            line.hottest()),
                    "Give a temperature in that range.");
        }
        return start;
    }

    /** The curve depends on the corrections that it gives, weakly: they are iterated to their fixed point. */
    private double[] corrected(Line<Subtraction> line, List<Subtraction> all, double[] raw, Nodes nodes) {
        double[] b = Arrays.copyOf(raw, all.size());
        for (int n = 0; n < MAX_ITERATIONS; n++) {
            Curve curve = nodes.through(b);
            double change = 0;
            for (int i = 0; i < b.length; i++) {
                Subtraction each = all.get(i);
                double next = raw[i]
                        + (isCorrected(line, each)
                                ? Math.pow(each.ratio(), 4) * curve.at(Math.log(each.partnerTemperature()))
                                : 0);
                change = Math.max(change, Math.abs(next - b[i]) / (1 + Math.abs(next)));
                b[i] = next;
            }
            if (!(change > 1e-15)) {
                break;
            }
        }
        return b;
    }

    private boolean isCorrected(Line<Subtraction> line, Subtraction each) {
        return settings.correction() && each.partnerTemperature() > COLD && line.covers(each.partnerTemperature());
    }

    private void tellOfStart(double start, Uncertain pressure, Notices notices) {
        String from = String.format(
                Locale.ROOT,
                "c_00 is integrated from %s at %.1f MeV",
                pressure.error() == 0 ? Cell.of(pressure.value()) : pressure,
                start);
        if (settings.startPressure().isEmpty()) {
            notices.warn(from + ", so it lacks the pressure there. Give zero-mu a start-pressure.");
        } else {
            notices.note(from + ".");
        }
    }

    private static void tellOfCurve(Line<?> line, int nodes, Curve curve, Notices notices) {
        if (nodes < line.size()) {
            notices.note("The spline through b_00 has " + nodes + " nodes for " + line.size()
                    + " ensembles: those whose temperatures are too close for their errors share one.");
        }
        if (nodes > 2) {
            double excess = Arrays.stream(curve.excessOverTrapezoid(
                            line.temperatures().stream().mapToDouble(Math::log).toArray()))
                    .sum();
            notices.note(String.format(
                    Locale.ROOT,
                    "From %.1f to %.1f MeV the spline's integral of b_00 differs from the trapezoid rule's by %.2g, which the errors of c_00 do not include.",
                    line.coldest(),
                    line.hottest(),
                    excess));
        } else {
            notices.warn("c_00 rests on "
                    + (line.size() == 1 ? "its starting value alone" : "a straight line through two values of b_00")
                    + ". Add temperatures of the same Nt.");
        }
    }

    private void tellOfPartners(Line<Subtraction> line, List<Subtraction> all, Notices notices) {
        for (Subtraction each : all) {
            String partner = String.format(
                    Locale.ROOT,
                    "%s: its zero-temperature partner is really at %.1f MeV",
                    each.point().name(),
                    each.partnerTemperature());
            if (isCorrected(line, each)) {
                notices.note(String.format(
                        Locale.ROOT, "%s, so %.3g of b_00 there is added back.", partner, Math.pow(each.ratio(), 4)));
            } else if (each.partnerTemperature() > COLD) {
                notices.warn(partner + ", and b_00 is not corrected for that"
                        + (settings.correction()
                                ? ": no ensemble is as cold. Add one, or lengthen the partner."
                                : "."));
            }
        }
    }
}
