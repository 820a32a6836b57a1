package org.fugacity.kernels.vector;

import static org.fugacity.api.quark.HalfField.all;
import static org.fugacity.testing.Fields.factors;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.testing.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
    private static final Lattice SMALL = new Lattice(4, 4, 6, 4);

    private static QuarkLinks links(Lattice lattice) {
        return new QuarkLinks(
                new QuarkLinks.Hops(
                        GaugeField.random(lattice, Seed.of(1), 1), GaugeField.random(lattice, Seed.of(2), 1)),
                Optional.empty());
    }

    /** Entries are of order one, and sums run over at most a thousand of them. */
    private static void assertTwinsAgree(
            Lattice lattice, Precision precision, BiFunction<Dirac, Workspace, List<double[]>> work) {
        var results = new ArrayList<double[]>();
        for (Kernels kernels : List.of(new ScalarKernels(), new VectorKernels())) {
            Dirac dirac = kernels.load(links(lattice), Team.SERIAL);
            results.add(work.apply(dirac, dirac.workspace(Team.SERIAL)).stream()
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
        }
        for (int k = 0; k < results.get(0).length; k++) {
            double expected = results.get(0)[k];
            assertEquals(
                    expected,
                    results.get(1)[k],
                    (precision == Precision.SINGLE ? 1e-5 : 1e-13) * (10 + Math.abs(expected)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void vectorHopAgreesWithItsScalarTwin(Precision precision) {
        assertTwinsAgree(SMALL, precision, (dirac, space) -> {
            HalfField out = Fields.random(space, precision, 1);
            double[] norms = dirac.hop(
                    Parity.ODD,
                    out,
                    factors(1),
                    Fields.random(space, precision, 2),
                    factors(2),
                    Fields.random(space, precision, 3),
                    factors(3));
            return List.of(Fields.values(out, SMALL), norms);
        });
    }

    @ParameterizedTest
    @EnumSource
    void vectorAlgebraAgreesWithItsScalarTwin(Precision precision) {
        assertTwinsAgree(SMALL, precision, (dirac, space) -> {
            HalfField p = Fields.random(space, precision, 1);
            HalfField x = Fields.random(space, precision, 2);
            double[] norms = p.advance(x, factors(1), Fields.random(space, precision, 3), factors(2));
            for (Precision other : Precision.values()) {
                x.combine(factors(3), Fields.random(space, other, 4), factors(4));
            }
            Overlap dot = p.dot(x);
            return List.of(Fields.values(p, SMALL), Fields.values(x, SMALL), norms, dot.real(), dot.imaginary());
        });
    }

    @Test
    void vectorTimeHopsAgreeWithTheirScalarTwin() {
        assertTwinsAgree(SMALL, Precision.DOUBLE, (dirac, space) -> {
            QuarkField field = Fields.random(space, 1);
            dirac.addTimeHops(Parity.EVEN, field.even(), new double[] {1, -2, 3, 0.5}, field.odd());
            Overlap overlap =
                    dirac.timeOverlaps(Parity.ODD, field.odd(), field.even()).get(2);
            return List.of(Fields.values(field.even(), SMALL), overlap.real(), overlap.imaginary());
        });
    }

    @Test
    void timeHopsAreTheSameInBothPrecisions() {
        Dirac dirac = new VectorKernels().load(links(SMALL), Team.SERIAL);
        Workspace space = dirac.workspace(Team.SERIAL);
        var fields = new ArrayList<double[]>();
        var overlaps = new ArrayList<double[]>();
        for (Precision precision : Precision.values()) {
            HalfField out = Fields.random(space, precision, 1);
            HalfField in = Fields.random(space, precision, 2);
            dirac.addTimeHops(Parity.EVEN, out, new double[] {1, -2, 3, 0.5}, in);
            fields.add(Fields.values(out, SMALL));
            overlaps.add(dirac.timeOverlaps(Parity.EVEN, out, in).get(3).real());
        }
        assertArrayEquals(fields.get(0), fields.get(1), 1e-5);
        assertArrayEquals(overlaps.get(0), overlaps.get(1), 1e-3);
    }

    @Test
    void vectorBlockProductsAgreeWithTheirScalarTwin() {
        assertTwinsAgree(SMALL, Precision.SINGLE, (dirac, space) -> {
            List<HalfField> basis = IntStream.range(0, 5)
                    .mapToObj(seed -> Fields.random(space, Precision.SINGLE, seed))
                    .toList();
            HalfField x = Fields.random(space, Precision.SINGLE, 9);
            ComplexMatrix overlaps = x.overlaps(basis);
            Overlap diagonal = basis.get(4).dot(x);
            assertEquals(diagonal.real()[7], overlaps.real(64 + 7)[7], 1e-3);
            assertEquals(diagonal.imaginary()[7], overlaps.imaginary(64 + 7)[7], 1e-3);
            IntStream.range(0, overlaps.rows()).forEach(row -> overlaps.scaleRow(row, 1e-2));
            x.addProduct(basis, overlaps);
            return List.of(Fields.values(x, SMALL));
        });
    }

    /** Single precision adds up the hops that land on one site, which differ with the extents. */
    @ParameterizedTest
    @ValueSource(strings = {"4x4x4x4", "4x6x8x4", "14x4x4x6", "4x14x4x10"})
    void hopIsAntiHermitianAndTheSameInBothPrecisions(String extents) {
        Lattice lattice = Lattice.parse(extents);
        Dirac dirac = new VectorKernels().load(links(lattice), Team.SERIAL);
        Workspace space = dirac.workspace(Team.SERIAL);
        QuarkField field = Fields.random(space, 0);
        QuarkField image = space.takeQuarkField();
        new QuarkMatrix(dirac, 0, space).apply(image, field);
        Overlap sum = field.even().dot(image.even());
        sum.add(1, image.odd().dot(field.odd()));
        assertArrayEquals(all(0), sum.real(), 1e-10);
        assertArrayEquals(all(0), sum.imaginary(), 1e-10);

        HalfField single = space.take(Precision.SINGLE);
        dirac.hop(Parity.ODD, single, 1, Fields.random(space, Precision.SINGLE, 0), 0, single);
        assertArrayEquals(Fields.values(image.odd(), lattice), Fields.values(single, lattice), 1e-5);
    }

    @Test
    void absentTermsAreNotRead() {
        Dirac dirac = new VectorKernels().load(links(SMALL), Team.SERIAL);
        Workspace space = dirac.workspace(Team.SERIAL);
        QuarkField field = Fields.random(space, 0);
        field.odd().set(all(Double.NaN), field.odd());
        dirac.hop(Parity.ODD, field.odd(), 1, field.even(), 0, field.odd());
        assertTrue(Double.isFinite(field.odd().norm2()[0]));
    }

    @Test
    void fieldsOfAnotherLatticeOrPrecisionOrAlreadyClosedAreRefused() {
        Dirac dirac = new VectorKernels().load(links(SMALL), Team.SERIAL);
        Workspace space = dirac.workspace(Team.SERIAL);
        HalfField field = space.take(Precision.DOUBLE);
        HalfField smaller = new VectorKernels()
                .load(links(new Lattice(4, 4, 4, 4)), Team.SERIAL)
                .workspace(Team.SERIAL)
                .take(Precision.DOUBLE);
        HalfField closed = space.take(Precision.DOUBLE);
        closed.close();
        for (HalfField unfit : List.of(smaller, space.take(Precision.SINGLE), closed)) {
            assertThrows(IllegalArgumentException.class, () -> field.dot(unfit));
        }
        assertThrows(IllegalArgumentException.class, () -> dirac.hop(Parity.ODD, smaller, 1, smaller, 0, smaller));
    }
}
