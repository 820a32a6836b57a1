package org.fugacity.thermodynamics.zeromu;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.fugacity.api.Cell;
import org.fugacity.api.Notices;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.text.NumberText;

/** c_00(T) = c_00(T0) + the integral of b_00 dln T, along each line by itself. */
record IntegralMethod(IntegralPlugin.Settings settings) implements ZeroMu {
    /** A start-pressure without its temperature holds for the lines that begin within this factor of the coldest. */
    private static final double SAME_START = 1.1;

    /** In MeV. A colder partner changes b_00 too little to tell the user of it. */
    private static final double WARM = 100;

    private record Start(Estimate logT, Estimate pressure) {}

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
        List<Line<Point>> lines = Line.of(points);
        settings.startTemperature()
                .filter(start -> !lines.isEmpty() && lines.stream().noneMatch(line -> line.covers(start)))
                .ifPresent(start -> {
                    throw new SettingException(
                            "start-temperature",
                            "is " + Cell.of(start) + " MeV, but the ensembles lie "
                                    + Names.list(lines.stream()
                                            .map(line -> String.format(
                                                    Locale.ROOT,
                                                    "from %.1f to %.1f MeV",
                                                    line.coldest(),
                                                    line.hottest()))
                                            .toList()),
                            "Give a temperature in that range.");
                });
    }

    @Override
    public List<Values> evaluate(List<Point> points, Notices notices) {
        checkTogether(points);
        List<Line<Subtraction>> lines = Line.of(
                points.stream()
                        .map(point -> Subtraction.of(point, settings.partnerNt()))
                        .toList(),
                notices);
        double coldest = lines.stream().mapToDouble(Line::coldest).min().orElse(0);
        var values = new HashMap<String, Values>();
        for (Line<Subtraction> line : lines) {
            var integral = new LineIntegral(line, settings.correction());
            Start start = start(line, coldest, notices);
            tellOfPartners(line, integral.ensembles(), notices);
            for (int i = 0; i < integral.ensembles().size(); i++) {
                values.put(
                        integral.ensembles().get(i).name(),
                        new Values(start.pressure.plus(integral.integral(start.logT, i)), integral.interaction(i)));
            }
        }
        return points.stream()
                .map(point -> Objects.requireNonNull(values.get(point.name())))
                .toList();
    }

    private Start start(Line<Subtraction> line, double coldestOfAll, Notices notices) {
        Estimate logT = settings.startTemperature()
                .filter(line::covers)
                .map(stated -> Estimate.exact(Math.log(stated)))
                .orElse(line.logTemperatures().get(0));
        double temperature = Math.exp(logT.value());
        boolean stated = settings.startPressure().isPresent()
                && settings.startTemperature().map(line::covers).orElse(line.coldest() <= SAME_START * coldestOfAll);
        Estimate pressure = stated
                ? Estimate.given(settings.startPressure().orElseThrow(), Origin.input("zero-mu start-pressure"))
                : new MatchedModel(line.members(), temperature, line.name()).pressure(logT.value());
        String source = settings.startPressure().isEmpty()
                ? " That is a model's, from the hadron gas; a start-pressure would replace it."
                : " That is a model's, from the hadron gas, since the line does not reach the temperature of start-pressure.";
        notices.note(String.format(
                Locale.ROOT,
                "%s: c_00 is integrated from %s at %.1f MeV.%s",
                line.name(),
                NumberText.of(pressure),
                temperature,
                stated ? "" : source));
        return new Start(logT, pressure);
    }

    private void tellOfPartners(Line<Subtraction> line, List<Subtraction> all, Notices notices) {
        List<Subtraction> warm =
                all.stream().filter(each -> each.partnerTemperature() > WARM).toList();
        if (warm.isEmpty()) {
            return;
        }
        String partners = "The zero-temperature partners of " + Names.of(warm) + " are really above 100 MeV. ";
        if (!settings.correction()) {
            notices.warn(partners + "With correction: false their own b_00 is not added back, and widens the error.");
        } else if (warm.stream().allMatch(each -> line.covers(each.partnerTemperature()))) {
            notices.note(partners + "Their own b_00 is added back from the curve.");
        } else {
            notices.note(partners
                    + "Their own b_00 is added back: from the curve, and below it from a model with its error.");
        }
    }
}
