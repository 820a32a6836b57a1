package org.fugacity.lines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;

class LineTest {
    private final RecordedNotices notices = new RecordedNotices();

    @Test
    void volumesAreSetApartTheLargerFirstAndTheUserIsTold() {
        List<Line<EnsembleResult>> lines = Line.of(
                List.of(at(150, 16, 27), at(160, 16, 27), at(160, 32, 27), at(150, 32, 27), at(150.1, 32, 27)),
                notices);
        assertEquals(
                List.of("Nt = 6, 32x32x32", "Nt = 6, 16x16x16"),
                lines.stream().map(Line::name).toList());
        assertEquals(List.of(150.0, 160.0), lines.get(0).temperatures());
        assertEquals("t150.1", Names.of(lines.get(0).twins()));
        assertTrue(
                notices.notes().get(0).contains("make 2 lines"), notices.notes().toString());
    }

    /** Bare masses as they are run keep their ratio only to a few per cent. */
    @Test
    void massRatiosAreSetApartAtTheirGaps() {
        assertEquals(
                List.of("m_h/m_l = 26.5", "m_h/m_l = 20"),
                apart(at(150, 24, 27), at(155, 24, 20), at(160, 24, 26.5), at(170, 24, 27.6)));
    }

    @Test
    void theoriesAndScalesAreSetApartButWhatIsUnknownGoesWithTheRest() {
        Lineage hisq = Lineage.UNKNOWN.withTheory("hisq");
        assertEquals(List.of(""), apart(at(150, 24, 27).with(hisq), at(160, 24, 27)));
        assertEquals(
                List.of("hisq", "asqtad"),
                apart(at(150, 24, 27).with(hisq), at(160, 24, 27).with(hisq.withTheory("asqtad"))));
        assertEquals(
                List.of("scale r1", "scale fk"),
                apart(at(150, 24, 27).with(onScale("r1")), at(160, 24, 27).with(onScale("fk"))));
    }

    @Test
    void twoTablesAreTwoLinesUnlessTheyAreGivenOneLabel() {
        Lineage first = Lineage.UNKNOWN.withTable("a.dat");
        Lineage second = Lineage.UNKNOWN.withTable("b.dat");
        assertEquals(
                List.of("a.dat", "b.dat"),
                apart(at(150, 24, 27).with(first), at(160, 24, 27).with(second)));
        assertEquals(
                List.of(""),
                apart(
                        at(150, 24, 27).with(first.withLabel("both")),
                        at(160, 24, 27).with(second.withLabel("both"))));
    }

    private static List<String> apart(EnsembleResult... ensembles) {
        return Line.of(List.of(ensembles)).stream().map(Line::apart).toList();
    }

    private static Lineage onScale(String name) {
        return Lineage.UNKNOWN.withScale(new Scale(Optional.of(name), OptionalDouble.empty(), Estimate.exact(0)));
    }

    private static EnsembleResult at(double temperature, int extent, double massRatio) {
        OptionalDouble none = OptionalDouble.empty();
        var parameters = new Parameters(
                none,
                Optional.of(new Masses(0.1 / massRatio, 0.1)),
                none,
                false,
                OptionalDouble.of(temperature),
                none,
                Optional.empty());
        return EnsembleResult.of(
                "t" + temperature, parameters, Optional.of(new Lattice(extent, extent, extent, 6)), Coefficients.NONE);
    }
}
