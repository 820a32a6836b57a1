package org.fugacity.continuum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.junit.jupiter.api.Test;

/** A limit never pools different physics. */
class FamiliesTest {
    private static final Powers C20 = Powers.of(2, 0);
    private static final Lineage HISQ = Lineage.UNKNOWN.withTheory("hisq");
    private static final Continuum CONTINUUM = new Continuum(new ContinuumSettings(
            Optional.of(new Grid(Optional.of(160.0), Optional.of(160.0), Optional.empty())), List.of(), Count.AUTO));

    private final Lattices run = new Lattices();

    /** With c_20 = limit + 4/Nt^2. */
    private void add(Lineage lineage, int ns, int nt, double limit) {
        for (double t = 150; t <= 170; t += 10) {
            String name = "e" + run.ensembles().size();
            var c = new Series(
                    Basis.LIGHT_HEAVY,
                    Map.of(C20, Estimate.exact(limit + 4.0 / (nt * nt)).shifted(Origin.input(name), 0.01)));
            run.ensembles()
                    .add(EnsembleResult.of(
                                    name,
                                    Parameters.at(t),
                                    Optional.of(new Lattice(ns, ns, ns, nt)),
                                    Coefficients.of(c, Series.empty(Basis.LIGHT_HEAVY)))
                            .with(lineage));
        }
    }

    private List<EnsembleResult> assertLimits(double... expected) {
        assertEquals(Optional.empty(), CONTINUUM.obstacle(run.outlooks()));
        List<EnsembleResult> limits = CONTINUUM.derive(run);
        assertEquals(expected.length, limits.size());
        for (int k = 0; k < expected.length; k++) {
            assertEquals(
                    expected[k],
                    limits.get(k).coefficients().pressure().term(C20).value(),
                    1e-9);
        }
        return limits;
    }

    @Test
    void eachTheoryHasALimitAndALineOfItsOwn() {
        for (int nt : List.of(6, 8)) {
            add(HISQ, 4 * nt, nt, 1);
            add(Lineage.UNKNOWN.withTheory("asqtad"), 4 * nt, nt, 2);
        }
        List<EnsembleResult> limits = assertLimits(1, 2);
        assertEquals(
                List.of("continuum-1-160", "continuum-2-160"),
                limits.stream().map(EnsembleResult::name).toList());
        assertEquals(
                List.of("hisq", "asqtad"),
                Line.of(limits).stream().map(Line::apart).toList());
        assertEquals("hisq", run.table("").read().get(0).text("line"));
    }

    @Test
    void latticesWithNothingInCommonAreRefused() {
        add(HISQ, 24, 6, 1);
        add(Lineage.UNKNOWN.withTheory("asqtad"), 32, 8, 2);
        String why = CONTINUUM.obstacle(run.outlooks()).orElseThrow();
        assertTrue(why.contains("For hisq") && why.contains("For asqtad"), why);
    }

    @Test
    void aSecondBoxAtOneNtIsLeftOutAndNamed() {
        add(HISQ, 16, 6, 5);
        add(HISQ, 24, 6, 1);
        add(HISQ, 32, 8, 1);
        assertEquals("continuum-160", assertLimits(1).get(0).name());
        assertTrue(run.notices().warnings().get(0).contains("leaving out e0, e1, e2"));
    }

    @Test
    void eachAspectRatioHasItsLimit() {
        for (int nt : List.of(6, 8)) {
            add(HISQ, 3 * nt, nt, 2);
            add(HISQ, 4 * nt, nt, 1);
        }
        assertLimits(1, 2);
    }

    @Test
    void likeBoxesAreJoinedAndASmallOneIsNot() {
        add(HISQ, 32, 6, 1);
        add(HISQ, 32, 8, 1);
        add(HISQ, 32, 12, 1);
        add(HISQ, 16, 16, 5);
        assertLimits(1);
        assertEquals(1, run.notices().warnings().size());
        assertTrue(run.notices().warnings().get(0).contains("leaving out e9, e10, e11,"));
    }

    @Test
    void twoTablesOfOneNtAreRefused() {
        add(HISQ.withTable("a.dat"), 24, 6, 1);
        add(HISQ.withTable("b.dat"), 24, 6, 1);
        add(HISQ.withTable("c.dat"), 32, 8, 1);
        String why = CONTINUUM.obstacle(run.outlooks()).orElseThrow();
        assertTrue(why.contains("a.dat") && why.contains("b.dat") && why.contains("the same 'line'"), why);
    }

    @Test
    void labelsThatReachAcrossTheNtTellFamiliesApart() {
        for (int nt : List.of(6, 8)) {
            add(HISQ.withLabel("ours"), 4 * nt, nt, 1);
            add(HISQ.withLabel("theirs"), 4 * nt, nt, 2);
        }
        assertLimits(1, 2);
    }
}
