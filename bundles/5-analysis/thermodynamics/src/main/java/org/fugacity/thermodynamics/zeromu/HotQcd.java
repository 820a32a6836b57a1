package org.fugacity.thermodynamics.zeromu;

import static org.fugacity.thermodynamics.zeromu.ContinuumPressure.COLDEST_FITTED;
import static org.fugacity.thermodynamics.zeromu.ContinuumPressure.HOTTEST_FITTED;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Finding;
import org.fugacity.api.InputException;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Notices;
import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.curve.Band;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The zero-mu plug-in {@code hotqcd}: the continuum fit of arXiv:1407.6387 and its band, with I/T^4 = T d(p/T^4)/dT. */
@Component(service = ZeroMuPlugin.class, property = Plugin.NAME + "=hotqcd")
public final class HotQcd extends DescribedPlugin<NoSettings> implements ZeroMuPlugin<NoSettings>, ZeroMu {
    /** The fit has a pole near 45 MeV. */
    private static final double COLDEST_ALLOWED = 60;

    /** Its tag marks the origins as the same in every run, so that they stay correlated when tables are joined. */
    private static final String NAME = "HotQCD's equation of state@14076387";

    /** Half the width of the bands of p/T^4 and I/T^4, from Table 1 of the paper. */
    private static final Band BAND = Band.of(
            NAME,
            DoubleStream.of(130, 135, 150, 160, 175, 190, 205, 235, 280, 340, 400)
                    .map(Math::log)
                    .toArray(),
            new double[] {0.062, 0.068, 0.087, 0.1025, 0.1225, 0.135, 0.1425, 0.1435, 0.1405, 0.137, 0.132},
            new double[] {0.195, 0.22, 0.295, 0.32, 0.285, 0.205, 0.14, 0.185, 0.21, 0.19, 0.22});

    /** Above the fit, I/T^4 may be off by as much as its error at the fit's end, from this far in ln T on. */
    private static final double DRIFT = 0.2;

    private static final double ONSET = 0.1;

    public HotQcd() {
        super(
                "HotQCD's continuum equation of state at zero mu, borrowed in place of the ensembles' own",
                NoSettings.class);
    }

    @Override
    public ZeroMu create(NoSettings settings) {
        return this;
    }

    @Override
    public void check(String ensemble, Parameters parameters) {
        double temperature = Temperatures.required("hotqcd", ensemble, parameters);
        if (temperature < COLDEST_ALLOWED) {
            throw new InputException(
                    ensemble + ": HotQCD's curve means nothing at " + Cell.of(temperature) + " MeV.",
                    "Give the temperature in MeV, or use zero-mu values.");
        }
    }

    @Override
    public List<Values> evaluate(List<Point> points, Notices notices) {
        notices.note(
                "The values at zero mu are borrowed from HotQCD's continuum fit (arXiv:1407.6387), with its error band. Its crossover lies some 30 MeV below that of Nt = 4 asqtad lattices.");
        notices.finding(new Finding(
                "Borrowed curve at zero chemical potential",
                "Totals, isentropes and the speed of sound rest on a fit to other lattices, whose crossover may lie at another temperature. The Taylor coefficients and the changes with mu do not depend on it.",
                "HotQCD's continuum fit, arXiv:1407.6387"));
        List<Point> beyond = points.stream()
                .filter(point -> point.temperature().orElseThrow() < COLDEST_FITTED
                        || point.temperature().orElseThrow() > HOTTEST_FITTED)
                .toList();
        if (!beyond.isEmpty()) {
            notices.warn("HotQCD's curve was fitted from 130 to 400 MeV. It is extrapolated, with a wider error, for "
                    + Names.of(beyond) + ".");
        }
        return points.stream().map(point -> at(Line.logTemperature(point))).toList();
    }

    private static Values at(Estimate logT) {
        double x = logT.value();
        double[] fit = ContinuumPressure.fitted(x);
        var banded = BAND.around(x, fit[0], fit[1]);
        Estimate scale = logT.minus(Estimate.exact(x));
        var model = new Origin(ErrorKind.MODEL, (x < Math.log(HOTTEST_FITTED) ? "below " : "above ") + NAME);
        double[] doubt = beyondFit(x, fit);
        return new Values(
                banded.value().plus(scale.times(fit[1])).shifted(model, doubt[0]),
                banded.slope().plus(scale.times(fit[2])).shifted(model, doubt[1]));
    }

    /** The errors of p/T^4 and I/T^4 from extrapolating. Below the fit they are its distance from the hadron gas. */
    private static double[] beyondFit(double x, double[] fit) {
        double y = x - Math.log(HOTTEST_FITTED);
        if (y > 0) {
            return new double[] {DRIFT * y * y / (y + ONSET), DRIFT * (1 - Math.pow(ONSET / (y + ONSET), 2))};
        }
        double[] best = x < Math.log(COLDEST_FITTED) ? ContinuumPressure.at(x) : fit;
        return new double[] {best[0] - fit[0], best[1] - fit[1]};
    }
}
