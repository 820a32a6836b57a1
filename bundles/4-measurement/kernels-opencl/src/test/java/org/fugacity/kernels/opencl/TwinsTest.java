package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.all;
import static org.fugacity.testing.Fields.factors;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.fugacity.testing.Fields;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operation on a device against the scalar kernels. */
class TwinsTest {
    /** The second fills its last work-group only by half. */
    private static final List<Lattice> UNEVEN = List.of(new Lattice(4, 14, 8, 4), new Lattice(6, 6, 10, 6));

    private static Device device;

    @BeforeEach
    void open() {
        if (device == null) {
            device = OnDevice.open(Long.MAX_VALUE);
        }
    }

    @AfterAll
    static void close() {
        if (device != null) {
            device.close();
        }
    }

    static Stream<Arguments> cases() {
        return UNEVEN.stream()
                .flatMap(lattice -> Arrays.stream(Precision.values()).map(each -> Arguments.of(lattice, each)));
    }

    /** Each array is compared on the scale of its own entries. */
    private static void assertTwinsAgree(
            Lattice lattice, Precision precision, BiFunction<Dirac, Workspace, List<double[]>> work) {
        QuarkLinks links = OnDevice.links(lattice);
        Dirac scalar = new ScalarKernels().load(links, Team.SERIAL);
        List<double[]> expected = work.apply(scalar, scalar.workspace(Team.SERIAL));
        try (Dirac dirac = device.load(links)) {
            List<double[]> actual = work.apply(dirac, dirac.workspace(Team.SERIAL));
            for (int k = 0; k < expected.size(); k++) {
                double scale =
                        Arrays.stream(expected.get(k)).map(Math::abs).max().orElseThrow();
                assertTrue(Double.isFinite(scale));
                assertArrayEquals(
                        expected.get(k),
                        actual.get(k),
                        (precision == Precision.SINGLE ? 1e-5 : 1e-13) * scale,
                        "result " + k);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hops(Lattice lattice, Precision precision) {
        assertTwinsAgree(lattice, precision, (dirac, space) -> {
            HalfField in = Fields.random(space, precision, 2);
            HalfField plus = Fields.random(space, precision, 3);
            var results = new ArrayList<double[]>();
            for (Parity to : Parity.values()) {
                HalfField out = Fields.random(space, precision, 1);
                results.add(dirac.hop(to, out, factors(1), in, factors(2), plus, factors(3)));
                results.add(Fields.values(out, lattice));
                dirac.du0().orElseThrow().hop(to, out, 0.7, in, -1.5, out, 0.25);
                results.add(Fields.values(out, lattice));
            }
            return results;
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void timeHops(Lattice lattice, Precision precision) {
        assertTwinsAgree(lattice, precision, (dirac, space) -> {
            HalfField in = Fields.random(space, precision, 2);
            var results = new ArrayList<double[]>();
            for (Parity to : Parity.values()) {
                HalfField out = Fields.random(space, precision, 1);
                dirac.addTimeHops(to, out, new double[] {1, -2, 3, 0.5}, in);
                results.add(Fields.values(out, lattice));
                for (Overlap overlap : dirac.timeOverlaps(to, out, in)) {
                    results.add(both(overlap));
                }
            }
            return results;
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void updatesAndSums(Lattice lattice, Precision precision) {
        assertTwinsAgree(lattice, precision, (dirac, space) -> {
            HalfField p = Fields.random(space, precision, 1);
            HalfField x = Fields.random(space, precision, 2);
            double[] norms = p.advance(x, factors(1), Fields.random(space, precision, 3), factors(2));
            for (Precision other : Precision.values()) {
                x.combine(factors(3), Fields.random(space, other, 4), factors(4));
            }
            p.set(factors(5), p);
            HalfField cleared = Fields.random(space, precision, 5);
            cleared.clear();
            return List.of(
                    Fields.values(p, lattice), Fields.values(x, lattice), norms, both(p.dot(x)), cleared.norm2());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 7})
    void productsWithModes(int blocks) {
        Lattice lattice = UNEVEN.get(1);
        assertTwinsAgree(lattice, Precision.SINGLE, (dirac, space) -> {
            List<HalfField> basis = IntStream.range(0, blocks)
                    .mapToObj(seed -> Fields.random(space, Precision.SINGLE, seed))
                    .toList();
            HalfField x = Fields.random(space, Precision.SINGLE, 9);
            ComplexMatrix overlaps = x.overlaps(basis);
            double[] entries = IntStream.range(0, overlaps.rows())
                    .boxed()
                    .flatMap(row -> Stream.of(overlaps.real(row), overlaps.imaginary(row)))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            x.addProduct(basis, overlaps);
            return List.of(entries, Fields.values(x, lattice));
        });
    }

    /** More sites than all work-groups take at once, and more rows. */
    @Test
    void lanesStrideThroughALargeLattice() {
        Lattice lattice = new Lattice(14, 18, 14, 10);
        assertTwinsAgree(lattice, Precision.SINGLE, (dirac, space) -> {
            HalfField in = Fields.random(space, Precision.SINGLE, 1);
            HalfField out = space.take(Precision.SINGLE);
            double[] norms = dirac.hop(Parity.ODD, out, factors(1), in, all(0), out, all(0));
            return List.of(
                    norms, Fields.values(out, lattice), in.overlaps(List.of(in)).real(3), in.norm2());
        });
    }

    @Test
    void singleSitesAreWhereRangesPutThem() {
        assertTwinsAgree(UNEVEN.get(0), Precision.DOUBLE, (dirac, space) -> {
            HalfField field = Fields.random(space, Precision.DOUBLE, 1);
            double[] site = new double[HalfField.REALS_PER_SITE];
            field.read(17, site);
            field.write(40, site);
            return List.of(site, Fields.values(field, UNEVEN.get(0)), field.norm2());
        });
    }

    @Test
    void absentTermsAreNotReadAndSumsRepeatToTheBit() {
        try (Dirac dirac = device.load(OnDevice.links(UNEVEN.get(0)))) {
            Workspace space = dirac.workspace(Team.SERIAL);
            HalfField in = Fields.random(space, Precision.SINGLE, 1);
            HalfField out = space.take(Precision.SINGLE);
            out.set(all(Double.NaN), in);
            double[] norms = dirac.hop(Parity.ODD, out, all(1), in, all(0), out, all(0));
            assertTrue(Arrays.stream(norms).allMatch(Double::isFinite));
            assertArrayEquals(norms, dirac.hop(Parity.ODD, out, all(1), in, all(0), out, all(0)));
            out.set(all(Double.NaN), in);
            out.set(all(1), in);
            assertEquals(in.norm2()[5], out.norm2()[5]);
        }
    }

    private static double[] both(Overlap overlap) {
        return Stream.of(overlap.real(), overlap.imaginary())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
