package org.fugacity.imaginary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fugacity.lines.Status;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointFitTest {
    private static final double[] EIGHT = Model.potentials(8, 0, Math.PI / 8);

    /** B, Q and S of some hadrons, and the pressure of each with its antiparticle. */
    private static final double[][] HADRONS = {
        {1, 1, 0, 0.03},
        {1, 0, 0, 0.03},
        {1, 0, -1, 0.025},
        {1, 0, -2, 0.004},
        {1, -1, -2, 0.004},
        {0, 1, 1, 0.09},
        {0, 0, 1, 0.09},
        {0, 1, 0, 0.2}
    };

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void mixedCumulantsAreFittedAlikeAndUnmeasuredOrdersInStrangenessStayUnknown(double strangenessPerBaryon) {
        var data = new ArrayList<Datum>();
        for (double theta : Model.potentials(6, 0, 0.5)) {
            for (Powers powers : Powers.all(3, 4)) {
                var site = new Site(theta, strangenessPerBaryon * theta, powers);
                if (powers.order() > 0) {
                    data.add(new Datum(
                            "at " + theta,
                            site,
                            Estimate.exact(gas(site) + 1e-4 * random.nextGaussian())
                                    .shifted(Origin.input(site.toString()), 1e-4)));
                }
            }
        }
        Series series = JointFit.of("c", data, 4).series();
        assertEquals(6, series.order());
        var pulls = new Pulls();
        series.forEach((powers, term) -> {
            assertEquals(powers.get(1) + powers.get(2) <= 4, term.isKnown(), powers.toString());
            if (term.isKnown()) {
                pulls.add(series.cumulant(powers), gas(Site.atZero(powers)));
            }
        });
        pulls.assertCovered("mixed cumulants");
        assertTrue(series.cumulant(Powers.of(5, 0, 1)).isAwayFromZero(3));
    }

    @Test
    void potentialsBeyondPiAndBelowZeroAreTheirImages() {
        List<Datum> data = Model.reference().stated(EIGHT, 1, random);
        List<Datum> images = data.stream()
                .map(datum -> {
                    double theta = datum.site().baryon();
                    int order = datum.site().powers().order();
                    return new Datum(
                            datum.ensemble(),
                            Site.ofBaryons(theta > 1 ? 2 * Math.PI - theta : -theta, order),
                            datum.value().times(order % 2 == 0 ? 1 : -1));
                })
                .toList();
        JointFit mirrored = JointFit.of("c", images, 4);
        assertEquals(chi(JointFit.of("c", data, 4), 6).value(), chi(mirrored, 6).value(), 1e-9);
        assertEquals(
                Model.reference().cumulant(-1, 3),
                mirrored.at(Site.ofBaryons(-1, 3)).value(),
                1e-3);
    }

    @Test
    void theFormIsInTheBudgetAndTheDataStayCorrelatedWithTheResult() {
        List<Datum> data = Model.reference().stated(EIGHT, 1, random);
        JointFit fit = JointFit.of("c", data, 4);
        assertTrue(chi(fit, 6).error(ErrorKind.TRUNCATION).orElseThrow() > 0);
        assertTrue(chi(fit, 2).covariance(data.get(1).value()) > 0);
        assertFalse(fit.seesRobergeWeiss() || fit.scatters());
    }

    @Test
    void itStaysClearOfTheRobergeWeissTransition() {
        var data = new ArrayList<>(Model.idealGas().stated(EIGHT, 1, random));
        // Both phases at once: no density, and a huge susceptibility.
        data.add(
                new Datum("pi", Site.ofBaryons(Math.PI, 1), Estimate.exact(0.02).shifted(Origin.input("pi 1"), 0.1)));
        data.add(new Datum("pi", Site.ofBaryons(Math.PI, 2), Estimate.exact(-7).shifted(Origin.input("pi 2"), 0.1)));
        JointFit fit = JointFit.of("c", data, 4);
        assertTrue(fit.seesRobergeWeiss());
        assertFalse(fit.at(Site.ofBaryons(Math.PI, 2)).isKnown());
        assertEquals(EIGHT[7], fit.reach());
        assertNear(2 / (9 * Math.PI * Math.PI), chi(fit, 4));
        assertNear(0, chi(fit, 6));
        assertEquals(Status.NO_ROOT, MultiPointPade.of(fit, "c").status());
    }

    @Test
    void dataThatScatterMoreThanTheirErrorsWidenTheFit() {
        var pulls = new Pulls();
        for (int trial = 0; trial < 30; trial++) {
            List<Datum> understated = Model.reference().stated(EIGHT, 4, random).stream()
                    .map(datum -> new Datum(
                            datum.ensemble(),
                            datum.site(),
                            datum.value()
                                    .times(0.25)
                                    .plus(Estimate.exact(0.75 * datum.value().value()))))
                    .toList();
            JointFit fit = JointFit.of("c", understated, 4);
            assertTrue(fit.scatters());
            IntStream.of(2, 4, 6)
                    .forEach(n -> pulls.add(chi(fit, n), Model.reference().cumulant(0, n)));
        }
        pulls.assertCovered("understated errors");
    }

    @Test
    void cumulantsOfNoOnePressureGiveNothing() {
        List<Datum> wrongSign = Model.reference().stated(EIGHT, 1, random).stream()
                .map(datum -> new Datum(
                        datum.ensemble(),
                        datum.site(),
                        datum.value().times(datum.site().powers().order() == 3 ? -1 : 1)))
                .toList();
        JointFit fit = JointFit.of("c", wrongSign, 4);
        assertTrue(fit.fails() && fit.series().isEmpty());
    }

    @Test
    void valuesWithoutErrorsGiveValuesWithoutErrors() {
        List<Datum> bare = Model.reference().stated(EIGHT, 0.01, random).stream()
                .map(datum -> new Datum(
                        datum.ensemble(),
                        datum.site(),
                        Estimate.withUnknownError(
                                datum.value().value(), datum.site().toString())))
                .toList();
        Estimate sixth = chi(JointFit.of("c", bare, 4), 6);
        assertEquals(Model.reference().cumulant(0, 6), sixth.value(), 1e-3);
        assertTrue(sixth.error().isEmpty());
    }

    private static Estimate chi(JointFit fit, int order) {
        return fit.series().cumulant(Powers.of(order, 0, 0));
    }

    private static void assertNear(double truth, Estimate found) {
        assertEquals(truth, found.value(), 3 * found.error().orElseThrow());
    }

    private static double gas(Site site) {
        return Arrays.stream(HADRONS)
                .mapToDouble(hadron -> {
                    double phase = hadron[0] * site.baryon() + hadron[2] * site.strangeness();
                    return IntStream.range(0, 3)
                            .mapToDouble(k -> Math.pow(hadron[k], site.powers().get(k)))
                            .reduce(hadron[3] * (site.isOdd() ? Math.sin(phase) : Math.cos(phase)), (a, b) -> a * b);
                })
                .sum();
    }
}
