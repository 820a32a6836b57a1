package org.fugacity.pipeline.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.junit.jupiter.api.Test;

class RoughRowsTest {
    /** All have coefficients to order 4. Only the first is too short for that order, and the last is in another box. */
    private static final List<EnsembleResult> ENSEMBLES =
            List.of(ensemble("short", 150, 16, 2), ensemble("long", 160, 16, 4), ensemble("wide", 160, 32, 4));

    private static EnsembleResult ensemble(String name, double temperature, int side, int soundOrder) {
        var pressure = new Series(
                Basis.LIGHT_HEAVY, Map.of(Powers.of(2, 0), Estimate.exact(1), Powers.of(4, 0), Estimate.exact(1)));
        return EnsembleResult.of(
                        name,
                        Parameters.at(temperature),
                        Optional.of(new Lattice(side, side, side, 4)),
                        Coefficients.of(pressure, Series.empty(Basis.LIGHT_HEAVY)))
                .with(new Caveats(OptionalInt.of(soundOrder), Optional.empty(), false));
    }

    private static List<String> verdicts(Table table) {
        return new RoughRows(ENSEMBLES)
                .mark(table).read().stream().map(row -> row.text("errors")).toList();
    }

    @Test
    void eachCoefficientIsJudgedByItsOrder() {
        assertEquals(
                List.of("sound", "rough", "sound", "sound"),
                verdicts(EnsembleTables.coefficients(ENSEMBLES.subList(0, 2), Cell::of)));
    }

    @Test
    void aRowIsRoughIfAnyOrderOfItsEnsembleIs() {
        var rows = new TableBuilder();
        ENSEMBLES.forEach(rows::next);
        assertEquals(List.of("rough", "sound", "sound"), verdicts(rows.table()));
    }

    @Test
    void aRoughEnsembleMarksItsOwnLineAndNoOtherOfItsNt() {
        var rows = new TableBuilder();
        Line.of(ENSEMBLES).forEach(rows::next);
        assertEquals(List.of("rough", "sound"), verdicts(rows.table()));
    }
}
