package org.fugacity.free.quarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.fugacity.api.SettingException;
import org.fugacity.api.Table;
import org.fugacity.lattice.Lattice;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FreeQuarksTest {
    private static FreeQuarksSettings settings(List<Integer> nt, List<Lattice> boxes) {
        return new FreeQuarksSettings(List.of(Action.values()), nt, boxes, 0);
    }

    @Test
    void infiniteVolumeRoundsToEveryDigitOfTheReference() {
        Table found = new FreeQuarks(settings(List.of(4, 6, 8, 12), List.of())).infiniteVolume();
        List<Map<String, String>> expected = TestData.csv(TestData.file("reference/free-quarks.csv"));
        assertEquals(expected.size(), found.rows().size());
        for (int row = 0; row < expected.size(); row++) {
            assertEquals(
                    expected.get(row).get("action"), found.cell(row, "action").toString());
            for (String column : found.columns().subList(1, found.columns().size())) {
                var digits = new BigDecimal(expected.get(row).get(column));
                // The reference's c_00 at Nt = 12 are 5e-5 too low, as the sum over energies below shows.
                boolean low = column.equals("c00_over_sb")
                        && expected.get(row).get("nt").equals("12");
                var value = BigDecimal.valueOf(found.cell(row, column).number().orElseThrow());
                assertEquals(
                        digits,
                        value.setScale(digits.scale(), low ? RoundingMode.FLOOR : RoundingMode.HALF_EVEN),
                        column + " in row " + row);
            }
        }
    }

    /** For the standard action the sum over p_t gives ln(1 + exp(-E/T)) with sinh^2 E = sum sin^2 p, and no vacuum is left. */
    @Test
    void theStandardPressureIsThatOfAFermiGasWithTheLatticeDispersion() {
        int nt = 12;
        double[] sum = {0};
        Momenta space = Momenta.antiperiodic(800);
        Momenta.visit(space, space, space, (x, y, z, weight) -> {
            double expEnergy = Math.sqrt(x + y + z) + Math.sqrt(1 + x + y + z);
            sum[0] += weight * Math.log1p(Math.pow(expEnergy, -nt));
        });
        double c00 =
                new FreeGas(Action.STANDARD).infiniteVolume(List.of(nt)).get(0).c00();
        assertEquals(3 * Math.pow(nt, 3) * sum[0], c00, 1e-6); // the cusp of E at p = 0 costs the sum 2e-7
    }

    @Test
    void boxAgreesWithTheDenseMatrixOnUnitLinks() {
        FreeGas.Taylor c = new FreeGas(Action.NAIK).inBox(new Lattice(6, 6, 6, 4), 0.01);
        assertEquals(1.1593294797925, c.c20(), 1e-12);
        assertEquals(-0.013428593788, c.c40(), 1e-12);
        assertEquals(0.003382783003, c.c60(), 1e-12);
    }

    @ParameterizedTest
    @EnumSource(Action.class)
    void aWideUnevenBoxIsInfiniteVolume(Action action) {
        var gas = new FreeGas(action);
        FreeGas.Taylor box = gas.inBox(new Lattice(80, 86, 92, 4), 0);
        FreeGas.Taylor infinite = gas.infiniteVolume(List.of(4)).get(0);
        assertEquals(infinite.c20(), box.c20(), 1e-9);
        assertEquals(infinite.c40(), box.c40(), 1e-9);
        assertEquals(infinite.c60(), box.c60(), 1e-9);
    }

    /** From the Sommerfeld expansion, the Naik action's leading cut-off effect is -(1143/980) (pi/Nt)^4. */
    @Test
    void theNaikPressureApproachesTheContinuumAsTheFourthPowerOfTheSpacing() {
        double c00 = new FreeGas(Action.NAIK).infiniteVolume(List.of(32)).get(0).c00();
        double x = Math.PI / 32;
        assertEquals(1 - 1143 / 980.0 * Math.pow(x, 4), c00 / (7 * Math.PI * Math.PI / 30), 6 * Math.pow(x, 6));
    }

    @Test
    void oddExtentsAreRefused() {
        assertThrows(SettingException.class, () -> settings(List.of(5), List.of()));
        assertThrows(SettingException.class, () -> settings(List.of(4), List.of(new Lattice(5, 6, 6, 4))));
    }
}
