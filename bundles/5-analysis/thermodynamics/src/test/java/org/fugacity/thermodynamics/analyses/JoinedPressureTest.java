package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.hydro.HydroCell;
import org.fugacity.thermodynamics.hydro.NeutralSurface;
import org.fugacity.thermodynamics.hydro.Regions;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.fugacity.thermodynamics.zeromu.ContinuumPressure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one pressure of gas, data and their continuation, at n_S = 0 and n_Q = 0.4 n_B. */
class JoinedPressureTest {
    /** From the hadron gas through the join and the data to the approach to the ideal gas. */
    private static final List<Double> ENERGIES =
            List.of(0.0003, 0.01, 0.05, 0.1, 0.2599, 0.4, 0.6, 1.0, 3.0, 12.0, 50.0, 2000.0);

    private static final double STEP = 1e-4;

    /** T ds = de - (mu_B + 0.4 mu_Q) dn_B, by central differences. */
    @ParameterizedTest
    @EnumSource
    void solvedCellsObeyTheFirstLaw(Expansion expansion) {
        var eos = new Matter(HydroModel.DATA, expansion, Optional.empty());
        for (double e : ENERGIES) {
            double n = eos.entropy(e, 0) / 40;
            HydroCell cell = eos.cell(e, n);
            assertFalse(cell.filled());
            double byEnergy = (eos.entropy(e * (1 + STEP), n) - eos.entropy(e * (1 - STEP), n)) / (2 * STEP * e);
            double byDensity = (eos.entropy(e, n * (1 + STEP)) - eos.entropy(e, n * (1 - STEP))) / (2 * STEP * n);
            assertEquals(1, cell.temperature() * byEnergy, 1e-5);
            assertEquals(-1, cell.temperature() * byDensity / potential(cell), 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.2})
    void everyCellIsOneThatHydrodynamicsCanUseEvenIfTheDataAreFarFromTheGas(double factor) {
        var eos = new Matter(HydroModel.upTo(300, factor, 1), Expansion.TAYLOR, Optional.empty());
        for (double e : ENERGIES) {
            for (double perEntropy : new double[] {0, 0.01, 0.03, 0.06, 0.3, 10}) {
                double n = perEntropy * eos.entropy(e, 0);
                HydroCell cell = eos.cell(e, n);
                double shift = STEP * e * n / (e + cell.pressure());
                double sound = (eos.cell(e * (1 + STEP), n + shift).pressure()
                                - eos.cell(e * (1 - STEP), n - shift).pressure())
                        / (2 * STEP * e);
                String where = e + " GeV/fm^3, " + n + "/fm^3: " + cell + ", c_s^2 = " + sound;
                assertTrue(cell.pressure() > 0 && cell.temperature() > 0 && eos.entropy(e, n) > 0, where);
                assertTrue(sound > 0.05 && sound < (factor == 1 ? 0.34 : 0.4), where);
                assertEquals(sound, cell.sound() * cell.sound(), 1e-5, where);
                assertEquals(eos.entropy(e, n) < 20 * n, cell.filled(), where);
            }
        }
    }

    /** The short list has so little energy at 150 MeV that it must go on further. */
    @ParameterizedTest
    @ValueSource(doubles = {1400, 3000})
    void hadronsAtFreezeOutCarryTheFluidsEnergyAndCharges(double heaviest, @TempDir Path folder) throws IOException {
        List<String> hadrons = HydroModel.hadrons(heaviest);
        var eos = new Matter(
                HydroModel.DATA, Expansion.TAYLOR, Optional.of(Files.write(folder.resolve("list.txt"), hadrons)));
        for (double e : ENERGIES.stream().filter(e -> e <= 0.26).toList()) {
            for (double entropyPerBaryon : new double[] {1000, 100, 40}) {
                double n = eos.entropy(e, 0) / entropyPerBaryon;
                HydroCell cell = eos.cell(e, n);
                double[] gas = HydroModel.gas(hadrons, cell);
                assertEquals(Regions.Region.HADRON_GAS, eos.regions.of(cell));
                assertEquals(1, gas[0] / e, 1e-3);
                assertEquals(1, gas[1] / n, 1e-3);
                assertEquals(0.4, gas[2] / n, 1e-3);
                assertEquals(0, gas[3] / n, 1e-3);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aboveTheJoinItIsTheDataAndIsJudgedAsTheyAre(Expansion expansion) {
        var eos = new Matter(HydroModel.DATA, expansion, Optional.empty());
        HydroCell cell = eos.cell(3, 0.3);
        Found row = onGrid(cell, new LineScan(expansion, true, Trust.USUAL));
        double volume = Math.pow(cell.temperatureInMev() / Parameters.HBAR_C, 3);
        assertEquals(3, row.get("energy") * volume * cell.temperature(), 1e-6);
        assertEquals(0.3, row.get("n_baryon") * volume, 1e-7);
        assertEquals(0.12, row.get("n_charge") * volume, 1e-7);
        assertEquals(0, row.get("n_strangeness"), 1e-7);

        // The sizes of the omitted orders are those of a temperature nearby, so the shares lie a little to either side.
        double share = 1;
        while (onGrid(cell, new LineScan(expansion, true, new Trust(share)))
                .text("status")
                .equals("ok")) {
            share /= 1.5;
        }
        Map.of(share / 1.3, Status.NOT_CONVERGED, share * 1.5 * 1.3, Status.OK).forEach((trusted, status) -> {
            var scan = new LineScan(expansion, true, new Trust(trusted));
            assertEquals(
                    status,
                    HydroModel.regions(HydroModel.DATA, scan, Optional.empty()).of(cell));
        });
    }

    /** The data have HotQCD's pressure with a scale that is 2% off, as two lattice results may differ. */
    @Test
    void dataThatEndEarlyGoOnAlongThePublishedCurve() {
        var whole = new Matter(likeHotQcd(400), Expansion.TAYLOR, Optional.empty());
        var cut = new Matter(likeHotQcd(180), Expansion.TAYLOR, Optional.empty());
        for (double e : new double[] {3, 12, 50}) {
            assertEquals(Regions.Region.EXTRAPOLATED, cut.regions.of(cut.cell(e, 0)));
            assertEquals(1, cut.cell(e, 0).pressure() / whole.cell(e, 0).pressure(), 0.02);
            assertEquals(1, cut.cell(e, 0).temperature() / whole.cell(e, 0).temperature(), 0.02);
        }
    }

    private static List<EnsembleResult> likeHotQcd(int hottest) {
        return HydroModel.upTo(hottest, 1, 1).stream()
                .map(each -> {
                    double t = each.temperature().orElseThrow();
                    double[] p = ContinuumPressure.fitted(Math.log(t) - 0.02);
                    Series c = each.coefficients().pressure(Basis.FLAVOURS).withConstant(Estimate.exact(p[0]));
                    Series b = each.coefficients().interaction(Basis.FLAVOURS).withConstant(Estimate.exact(p[1]));
                    return Run.ensemble(each.name(), t, Optional.empty(), Coefficients.of(c, b));
                })
                .toList();
    }

    private static Found onGrid(HydroCell cell, LineScan scan) {
        var settings = new EosGrid.Settings(
                only(cell.temperatureInMev()),
                only(1000 * cell.muBaryon()),
                List.of(1000 * cell.muCharge()),
                List.of(1000 * cell.muStrangeness()),
                Optional.empty(),
                scan);
        return Run.of(new EosGrid(), settings, HydroModel.DATA).rows().get(0);
    }

    private static Optional<Grid> only(double value) {
        return Optional.of(new Grid(Optional.of(value), Optional.of(value), Optional.empty()));
    }

    private static double potential(HydroCell cell) {
        return cell.muBaryon() + 0.4 * cell.muCharge();
    }

    private static final class Matter {
        final Regions regions;
        final NeutralSurface surface;

        Matter(List<EnsembleResult> data, Expansion expansion, Optional<Path> list) {
            regions = HydroModel.regions(data, new LineScan(expansion, true, Trust.USUAL), list);
            surface = new NeutralSurface(
                    regions.pressure(),
                    ENERGIES.stream()
                            .flatMap(e -> Stream.of(e, e * (1 - STEP), e * (1 + STEP)))
                            .toList());
        }

        HydroCell cell(double energy, double density) {
            return HydroModel.cell(surface, energy, density);
        }

        double entropy(double energy, double density) {
            HydroCell cell = cell(energy, density);
            return (energy + cell.pressure() - potential(cell) * density) / cell.temperature();
        }
    }
}
