package org.fugacity.thermodynamics.zeromu;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Notices;
import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The zero-mu plug-in {@code hotqcd}: the continuum fit of arXiv:1407.6387 and its band, with I/T^4 = T d(p/T^4)/dT. */
@Component(service = ZeroMuPlugin.class, property = Plugin.NAME + "=hotqcd")
public final class HotQcd extends DescribedPlugin<NoSettings> implements ZeroMuPlugin<NoSettings>, ZeroMu {
    private static final double CROSSOVER = 154;
    private static final double COLDEST_FITTED = 130;
    private static final double HOTTEST_FITTED = 400;
    /** The fit has a pole near 45 MeV. */
    private static final double COLDEST_ALLOWED = 60;

    private static final double[] NUMERATOR = {95 * Math.PI * Math.PI / 180, -8.7704, 3.9200, 0, 0.3419};
    private static final double[] DENOMINATOR = {1, -1.2600, 0.8425, 0, -0.0475};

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
        var values = new ArrayList<Values>();
        for (Point point : points) {
            double temperature = point.parameters().temperature().orElseThrow();
            boolean fitted = temperature >= COLDEST_FITTED && temperature <= HOTTEST_FITTED;
            if (!fitted) {
                notices.warn(String.format(
                        Locale.ROOT,
                        "%s: HotQCD's curve was fitted from 130 to 400 MeV, and is extrapolated to %.1f MeV, where its error is unknown.",
                        point.name(),
                        temperature));
            }
            DerivativeStructure t = new DerivativeStructure(1, 1, 0, Math.log(temperature / CROSSOVER)).exp();
            DerivativeStructure step =
                    t.subtract(0.9761).multiply(3.8706).tanh().add(1).divide(2);
            DerivativeStructure pressure =
                    step.multiply(inInversePowers(NUMERATOR, t)).divide(inInversePowers(DENOMINATOR, t));
            double p = pressure.getValue();
            double interaction = pressure.getPartialDerivative(1);
            values.add(
                    fitted
                            ? HotQcdBand.around(temperature, p, interaction)
                            : new Values(
                                    Estimate.withUnknownError(p, "zero-mu hotqcd extrapolated"),
                                    Estimate.withUnknownError(interaction, "zero-mu hotqcd extrapolated")));
        }
        return values;
    }

    private static DerivativeStructure inInversePowers(double[] coefficients, DerivativeStructure t) {
        return new PolynomialFunction(coefficients).value(t.reciprocal());
    }
}
