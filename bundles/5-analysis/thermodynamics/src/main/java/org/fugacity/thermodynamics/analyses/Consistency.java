package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Mismatch;
import org.fugacity.numerics.curve.Point;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.ConsistencyFigures;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code consistency}: each c_nm as measured, against the integral of b_nm over ln T. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=consistency")
public final class Consistency extends DescribedPlugin<NoSettings> implements AnalysisPlugin<NoSettings> {
    /** Two temperatures would say nothing of the quadrature's error. */
    private static final Requirement REQUIRED = new Requirement(2, true, false, 3);
    /** The chance that a right run is warned about, over all its coefficients. */
    private static final double FALSE_ALARM = 0.01;

    public Consistency() {
        super(
                "Each c_nm against the integral of b_nm over ln T, with the p-value of their agreement",
                NoSettings.class);
    }

    @Override
    public Analysis create(NoSettings settings) {
        return REQUIRED.analysis(context -> {
            var points = new TableBuilder(context);
            var summary = new TableBuilder(context);
            REQUIRED.lines(context).forEach(line -> compare(line, points, summary, context));
            ConsistencyFigures.show(context, points.publish(""), summary.publish("-summary"));
        });
    }

    private static void compare(
            Line<EnsembleResult> line, TableBuilder points, TableBuilder summary, AnalysisContext context) {
        List<Coefficients> all =
                line.members().stream().map(EnsembleResult::coefficients).toList();
        List<Powers> terms = all.get(0).pressure().keySet().stream()
                .filter(term -> term.order() > 0
                        && all.stream()
                                .flatMap(each -> Stream.of(each.pressure(), each.interaction()))
                                .allMatch(series -> series.term(term).isKnown()))
                .toList();
        if (terms.isEmpty()) {
            context.notices()
                    .note(context.name() + " leaves out " + Names.of(line.members())
                            + ": no c_nm and its b_nm are known at all of them.");
        }
        var failures = new ArrayList<String>();
        List<Estimate> logT = line.logTemperatures();
        int dof = line.size() - 1;
        for (Powers term : terms) {
            List<Point> measured = IntStream.range(0, line.size())
                    .mapToObj(i -> new Point(
                            logT.get(i),
                            all.get(i).pressure().term(term),
                            all.get(i).interaction().term(term)))
                    .toList();
            var mismatch = Mismatch.of(measured);
            String nm = "_" + term.get(0) + term.get(1);
            Curve slopes = Curve.interpolated(
                            measured.stream()
                                    .map(point -> Point.of(point.logT(), point.slope()))
                                    .toList(),
                            false,
                            "b" + nm + " of " + line.name())
                    .orElseThrow();
            for (int i = 0; i < line.size(); i++) {
                Estimate direct = measured.get(i).value();
                Estimate integrated = measured.get(0).value().plus(slopes.integral(logT.get(0), logT.get(i)));
                points.next(line)
                        .ensemble(line.members().get(i))
                        .whole("n", term.get(0))
                        .whole("m", term.get(1))
                        .number("quadrature_error", mismatch.quadratureError(i))
                        .estimate("direct", direct)
                        .estimate("integrated", integrated)
                        .estimate("difference", direct.minus(integrated))
                        .errors(line.members(), term.order());
            }
            double chi2 = mismatch.chiSquared(true);
            double p = mismatch.pValue(chi2);
            summary.next(line)
                    .whole("n", term.get(0))
                    .whole("m", term.get(1))
                    .whole("temperatures", line.size())
                    .number("chi2", chi2)
                    .whole("dof", dof)
                    .number("p_value", p)
                    .number("quadrature_error", mismatch.quadratureError(dof))
                    .number("p_value_statistical", mismatch.pValue(mismatch.chiSquared(false)))
                    .errors(line.members(), term.order());
            if (p < FALSE_ALARM / terms.size()) {
                failures.add(String.format(Locale.ROOT, "c%s (p = %.1g)", nm, p));
            }
        }
        if (!failures.isEmpty()) {
            context.notices()
                    .warn(context.name() + ": at " + line.name() + ", the integral of b_nm disagrees with "
                            + String.join(", ", failures) + ". Check the slopes, the temperatures and the blocks.");
        }
    }
}
