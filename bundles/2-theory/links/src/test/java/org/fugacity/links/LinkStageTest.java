package org.fugacity.links;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.LinkMap;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each map against its plain twin, and each pullback against the numerical derivative, on wholly random links. */
class LinkStageTest {
    private static final Lattice LATTICE = new Lattice(4, 6, 4, 4);
    private static final GaugeField ROUGH = GaugeField.random(LATTICE, Seed.of(1), 100);
    private static final double WIDTH = 0.04;
    private static final double U0 = 0.8;

    record Case(String name, GaugeField in, Function<Fields, LinkStage> stage, UnaryOperator<GaugeField> plain) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> maps() {
        return List.of(
                fattening(new PathWeights(5.0 / 8, 1.0 / 16, 1.0 / 64, 1.0 / 384, -1.0 / 16)),
                fattening(new PathWeights(9.0 / 8, 0, 0, 0, 0)),
                fattening(new PathWeights(0.3, 0.1, 0, 0, -0.05)),
                new Case(
                        "Naik",
                        ROUGH,
                        fields -> new Naik(fields, -1.0 / 24),
                        in -> new PlainSmearing(in, Team.SERIAL).naik(-1 / (24 * U0 * U0))),
                new Case("projection", withSingularValues(1.3, 0.6, 0.02), Projection::new, LinkStageTest::projected),
                softProjection(0.5, 0.5 * (3 - 0.25) / 2),
                softProjection(1.2, 1));
    }

    /** A least singular value of this share of the width becomes the given one, and the two others 1. */
    private static Case softProjection(double share, double image) {
        return new Case(
                "soft projection at " + share,
                withSingularValues(0.7, 0.3, share * WIDTH),
                fields -> new SoftProjection(fields, () -> WIDTH),
                in -> withSingularValues(1, 1, image));
    }

    private static Case fattening(PathWeights w) {
        double t = 1 / (U0 * U0);
        var scaled =
                new PathWeights(w.one(), t * w.three(), t * t * w.five(), t * t * t * w.seven(), t * t * w.lepage());
        return new Case(
                w.toString(),
                ROUGH,
                fields -> new Fattening(fields, w),
                in -> new PlainSmearing(in, Team.SERIAL).fat(scaled));
    }

    private static GaugeField projected(GaugeField in) {
        GaugeField copy = sum(in, 0, in);
        PlainProjection.apply(copy, Team.SERIAL);
        return copy;
    }

    /** A e^(0.4 i) S B with random A and B in SU(3). */
    private static GaugeField withSingularValues(double... values) {
        double[] diagonal = new double[Su3.REALS];
        for (int k = 0; k < 3; k++) {
            diagonal[8 * k] = values[k] * Math.cos(0.4);
            diagonal[8 * k + 1] = values[k] * Math.sin(0.4);
        }
        var field = new GaugeField(LATTICE);
        double[] left = new double[Su3.REALS];
        for (int mu = 0; mu < 4; mu++) {
            for (int at = 0; at < field.links(mu).length; at += Su3.REALS) {
                Su3.times(left, 0, ROUGH.links(mu), at, diagonal, 0);
                Su3.times(field.links(mu), at, left, 0, ROUGH.links((mu + 1) % 4), at);
            }
        }
        return field;
    }

    private static GaugeField sum(GaugeField a, double weight, GaugeField b) {
        var sum = new GaugeField(LATTICE);
        for (int mu = 0; mu < 4; mu++) {
            int axis = mu;
            Arrays.setAll(sum.links(mu), k -> a.links(axis)[k] + weight * b.links(axis)[k]);
        }
        return sum;
    }

    private static GaugeField noise(int seed) {
        var field = new GaugeField(LATTICE);
        for (int mu = 0; mu < 4; mu++) {
            Arrays.setAll(field.links(mu), Seed.of(seed).derive(mu)::gaussian);
        }
        return field;
    }

    private static double overlap(GaugeField a, GaugeField b) {
        double sum = 0;
        for (int mu = 0; mu < 4; mu++) {
            for (int k = 0; k < a.links(mu).length; k++) {
                sum += a.links(mu)[k] * b.links(mu)[k];
            }
        }
        return sum;
    }

    /** The image of some links, and the gradient by them of the overlap of that image with a fixed field. */
    private record Passes(GaugeField image, GaugeField gradient) {
        static final GaugeField BY_IMAGE = noise(2);

        static Passes of(KernelChoice kernels, Function<Fields, LinkStage> maker, GaugeField links) {
            var fields = new Fields(kernels.create(LATTICE), Team.SERIAL);
            LinkStage stage = maker.apply(fields);
            LaneArray[] in = fields.matrices(4);
            LaneArray[] out = fields.matrices(4);
            LaneArray[] byIn = fields.matrices(4);
            LaneArray[] byOut = fields.matrices(4);
            fields.load(in, links);
            fields.load(byOut, BY_IMAGE);
            for (int mu = 0; mu < 4; mu++) {
                stage.forward(out[mu], in, mu, U0);
                stage.pullback(byIn, byOut[mu], in, mu, U0);
            }
            return new Passes(fields.export(out, false), fields.export(byIn, false));
        }
    }

    private static void assertClose(GaugeField expected, GaugeField found, double tolerance) {
        for (int mu = 0; mu < 4; mu++) {
            assertArrayEquals(expected.links(mu), found.links(mu), tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource("maps")
    void aMapEqualsItsPlainTwin(Case map) {
        GaugeField expected = map.plain.apply(map.in);
        for (KernelChoice kernels : KernelChoice.values()) {
            assertClose(
                    expected,
                    Passes.of(kernels, map.stage, map.in).image,
                    kernels == KernelChoice.SINGLE ? 5e-5 : 1e-13);
        }
    }

    /** By the five-point rule, whose error at this step is below 1e-8. */
    @ParameterizedTest
    @MethodSource("maps")
    void aPullbackIsTheDerivative(Case map) {
        GaugeField direction = noise(3);
        DoubleUnaryOperator along = t ->
                overlap(Passes.BY_IMAGE, Passes.of(KernelChoice.SCALAR, map.stage, sum(map.in, t, direction)).image);
        assertEquals(
                1,
                overlap(direction, Passes.of(KernelChoice.DOUBLE, map.stage, map.in).gradient)
                        / derivative(along, 2e-5),
                1e-7);
    }

    private static double derivative(DoubleUnaryOperator f, double h) {
        return (8 * (f.applyAsDouble(h) - f.applyAsDouble(-h)) - f.applyAsDouble(2 * h) + f.applyAsDouble(-2 * h))
                / (12 * h);
    }

    /** Some of these fat links are nearly singular, so the step is short. Softened, those are not unitary. */
    @ParameterizedTest
    @ValueSource(doubles = {0, WIDTH})
    void hisqsWholeChainHasTheRightGradientOnRandomLinks(double width) {
        var first = new LinkMap.Fatten(new PathWeights(1.0 / 8, 1.0 / 16, 1.0 / 64, 1.0 / 384, 0));
        var second = new PathWeights(1, 1.0 / 16, 1.0 / 64, 1.0 / 384, -1.0 / 8);
        var fields = new Fields(KernelChoice.DOUBLE.create(LATTICE), Team.SERIAL);
        var engine = new LinkEngine(
                fields, new LinkChain(List.of(first, new LinkMap.ProjectToU3()), second, -1.0 / 24, false));
        engine.softenBelow(width);
        var hopping = new Hopping(fields);
        int length = Su3.REALS * SiteLayout.HOPS * fields.layout.half();
        LaneArray byHops = hopping.newLinks();
        IntStream.range(0, length).forEach(k -> byHops.set(k, Seed.of(4).gaussian(k)));
        LaneArray[] u = fields.matrices(4);
        GaugeField direction = noise(3);
        DoubleUnaryOperator along = t -> {
            fields.load(u, sum(ROUGH, t, direction));
            engine.smear(hopping.links, u, 1);
            return fields.kernels.dot(byHops, hopping.links, 0, length);
        };
        double derivative = derivative(along, 2e-6);
        fields.load(u, ROUGH);
        engine.smear(hopping.links, u, 1);
        LaneArray[] gradient = fields.matrices(4);
        engine.addGradient(gradient, byHops, u, 1);
        assertEquals(1, overlap(direction, fields.export(gradient, false)) / derivative, 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 0.5, 0.5", "1, 1, 0.3", "1, 0.7, 1e-7", "1, 0.02, 0.01"})
    void theProjectionDropsAnySingularValues(double first, double second, double third) {
        assertClose(
                withSingularValues(1, 1, 1),
                Passes.of(KernelChoice.DOUBLE, Projection::new, withSingularValues(first, second, third)).image,
                1e-13 / (second * third));
    }

    /** The image of such a link changes by 3/(2 width) along two real directions, and little along the others. */
    @Test
    void softeningBoundsTheForceOfASingularLink() {
        for (KernelChoice kernels : KernelChoice.values()) {
            GaugeField gradient = Passes.of(
                            kernels, fields -> new SoftProjection(fields, () -> WIDTH), withSingularValues(1, 0.7, 0))
                    .gradient;
            assertTrue(
                    Math.sqrt(overlap(gradient, gradient) / (4 * LATTICE.volume())) < 1.1 * Math.sqrt(2) * 1.5 / WIDTH);
        }
    }
}
