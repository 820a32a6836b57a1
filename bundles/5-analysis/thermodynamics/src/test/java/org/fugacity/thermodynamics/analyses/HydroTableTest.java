package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.hydro.HydroEos;
import org.fugacity.thermodynamics.hydro.HydroEos.Cell;
import org.fugacity.thermodynamics.hydro.JoinedPressure;
import org.fugacity.thermodynamics.hydro.NeosTable;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A made-up crossover of quarks from 140 to 300 MeV, which is not the hadron gas at its cold end. */
class HydroTableTest {
    private static final HydroTable.Settings SETTINGS =
            new HydroTable.Settings(HydroTable.Format.NEOS_BQS, Optional.empty(), Optional.empty(), 2.5, true);
    private static final double[] TEMPERATURES =
            IntStream.rangeClosed(14, 30).mapToDouble(i -> 10 * i).toArray();
    private static final List<EnsembleResult> MODEL = model(TEMPERATURES, 1);
    private static final Gas GAS = Gas.of(Optional.empty());
    private static final JoinedPressure PRESSURE = joined();
    /** From the hadron gas through the join and the data to the approach to the ideal gas. */
    private static final double[] ENERGIES = {0.0003, 0.01, 0.05, 0.1, 0.2, 0.5, 3, 12, 50, 2000};

    private static final double STEP = 1e-4;
    private static final HydroEos EOS = new HydroEos(
            PRESSURE,
            DoubleStream.of(ENERGIES)
                    .flatMap(e -> DoubleStream.of(e, e * (1 - STEP), e * (1 + STEP)))
                    .boxed()
                    .toList());

    /** T ds = de - (mu_B + 0.4 mu_Q) dn_B, by central differences. */
    @Test
    void solvedCellsObeyTheFirstLaw() {
        for (double e : ENERGIES) {
            double n = entropy(e, 0) / 40;
            Cell cell = cell(e, n);
            assertFalse(cell.filled());
            assertEquals(
                    1,
                    cell.temperature() * (entropy(e * (1 + STEP), n) - entropy(e * (1 - STEP), n)) / (2 * STEP * e),
                    1e-5);
            assertEquals(
                    -1,
                    cell.temperature()
                            * (entropy(e, n * (1 + STEP)) - entropy(e, n * (1 - STEP)))
                            / (2 * STEP * n)
                            / potential(cell),
                    1e-5);
        }
    }

    @Test
    void everyCellIsOneThatHydrodynamicsCanUse() {
        for (double e : ENERGIES) {
            for (double perEntropy : new double[] {0, 0.01, 0.03, 0.06, 0.3, 10}) {
                double n = perEntropy * entropy(e, 0);
                Cell cell = cell(e, n);
                double shift = STEP * e * n / (e + cell.pressure());
                double sound = (cell(e * (1 + STEP), n + shift).pressure()
                                - cell(e * (1 - STEP), n - shift).pressure())
                        / (2 * STEP * e);
                String where = e + " GeV/fm^3, " + n + "/fm^3: " + cell + ", c_s^2 = " + sound;
                assertTrue(cell.pressure() > 0 && cell.temperature() > 0 && entropy(e, n) > 0, where);
                assertTrue(sound > 0.05 && sound < 0.34, where);
                assertEquals(entropy(e, n) < 20 * n, cell.filled(), where);
            }
        }
    }

    @Test
    void itIsTheDataWithinThemAndTheGasFarBelow() {
        Cell cell = cell(3, 0.3);
        Optional<Grid> t = only(1000 * cell.temperature());
        Found row = Run.of(
                        new EosTable(),
                        new EosTable.Settings(
                                t,
                                only(1000 * cell.muBaryon()),
                                Constraint.COLLISION,
                                0.4,
                                Optional.empty(),
                                new LineScan(Expansion.TAYLOR, true, new Trust(1))),
                        MODEL)
                .rows()
                .get(0);
        double volume = Math.pow(1000 * cell.temperature() / Parameters.HBAR_C, 3);
        assertEquals(3, row.get("energy") * volume * cell.temperature(), 1e-6);
        assertEquals(0.3, row.get("n_baryon") * volume, 1e-7);
        assertEquals(row.get("mu_strangeness_mev"), 1000 * cell.muStrangeness(), 1e-4);
        assertEquals(row.get("mu_charge_mev"), 1000 * cell.muCharge(), 1e-4);

        Cell cold = cell(0.01, 0);
        double gas = GAS.inCharges(1000 * cold.temperature(), 0).get(Powers.of(0, 0, 0))[0];
        assertEquals(
                1,
                gas * Math.pow(1000 * cold.temperature() / Parameters.HBAR_C, 3) * cold.temperature() / cold.pressure(),
                1e-6);
    }

    @Test
    void theSevenGridsMeetAndAFileHasTheLayoutThatIsRead() {
        for (int i = 1; i < NeosTable.ALL.size(); i++) {
            List<Double> below = NeosTable.ALL.get(i - 1).energies();
            assertEquals(
                    below.get(below.size() - 1), NeosTable.ALL.get(i).energies().get(0));
        }
        NeosTable table = NeosTable.ALL.get(1);
        List<String> lines = new String(table.file(new double[20 * 300]), StandardCharsets.US_ASCII)
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
        assertEquals("neos2qs_mub.dat", table.fileName("mub"));
        assertEquals(List.of("0.0000000000 0.0036000000", "0.0000500000 0.0006000000 299 19"), lines.subList(0, 2));
        assertEquals(2 + 20 * 300 / 5, lines.size());
    }

    @Test
    @Tag("long")
    void theFilesHoldEachCellAtItsPlaceAndNothingJumpsBetweenThem() {
        Run run = Run.of(new HydroTable(), SETTINGS, MODEL);
        assertEquals(35, run.files().size());
        Map<String, ToDoubleFunction<Cell>> quantities = Map.of(
                "p",
                Cell::pressure,
                "t",
                Cell::temperature,
                "mub",
                Cell::muBaryon,
                "mus",
                Cell::muStrangeness,
                "muq",
                Cell::muCharge);
        quantities.forEach((name, quantity) -> {
            double[] third = values(run, "neos3qs_" + name + ".dat");
            double[] fourth = values(run, "neos4qs_" + name + ".dat");
            // e = 0.045 ends the third grid and begins the fourth, whose steps in n_B are eight times as long.
            IntStream.range(0, 22).forEach(i -> assertEquals(third[30 * 180 + 8 * i], fourth[i], 1e-9, name));
            // The first grid has 500 densities at each energy.
            assertEquals(
                    1,
                    values(run, "neos1qs_" + name + ".dat")[500 + 10] / quantity.applyAsDouble(cell(0.0003, 0.0001)),
                    1e-7,
                    name);
        });
        List<Found> status = run.rows("analysis/status.csv");
        assertEquals(188_580, status.size());
        assertEquals(
                Set.of("ok", "hadron-gas", "extrapolated", "beyond-range", "filled"),
                status.stream().map(row -> row.text("status")).collect(Collectors.toSet()));
    }

    @Test
    void inputThatCannotGiveATableIsRefusedWithWhatItLacks() {
        Analysis analysis = new HydroTable().create(SETTINGS);
        assertFalse(analysis.byDefault());
        assertEquals(Optional.empty(), analysis.obstacle(outlooks(150, true, true)));
        Map.of(
                        "160 MeV", outlooks(180, true, true),
                        "c_00", outlooks(150, false, true),
                        "electric charge", outlooks(150, true, false))
                .forEach((lack, outlooks) ->
                        assertTrue(analysis.obstacle(outlooks).orElseThrow().contains(lack), lack));
        String unstable = assertThrows(
                        InputException.class, () -> Run.of(new HydroTable(), SETTINGS, model(TEMPERATURES, -1)))
                .getMessage();
        assertTrue(unstable.contains("susceptibilities"), unstable);
        String unknown = assertThrows(
                        InputException.class, () -> Run.of(new HydroTable(), SETTINGS, model(TEMPERATURES, Double.NaN)))
                .getMessage();
        assertTrue(unknown.contains("chi_BQS_002"), unknown);
    }

    private static List<Analysis.Outlook> outlooks(double coldest, boolean zeroMu, boolean flavours) {
        return Stream.of(coldest, 200.0, 250.0)
                .map(t -> new Analysis.Outlook(
                        "t" + t, Parameters.at(t), Optional.empty(), Lineage.UNKNOWN, 4, true, zeroMu, flavours))
                .toList();
    }

    /** After the six numbers of the header. */
    private static double[] values(Run run, String file) {
        String text = new String(run.files().get("analysis/" + file), StandardCharsets.US_ASCII);
        return Stream.of(text.strip().split("\\s+"))
                .skip(6)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Optional<Grid> only(double value) {
        return Optional.of(new Grid(Optional.of(value), Optional.of(value), Optional.empty()));
    }

    private static Cell cell(double energy, double density) {
        return EOS.cells(List.of(new HydroEos.Row(energy, List.of(density))))
                .get(0)
                .get(0);
    }

    private static double potential(Cell cell) {
        return cell.muBaryon() + 0.4 * cell.muCharge();
    }

    private static double entropy(double energy, double density) {
        Cell cell = cell(energy, density);
        return (energy + cell.pressure() - potential(cell) * density) / cell.temperature();
    }

    private static JoinedPressure joined() {
        List<Powers> terms = Powers.even(3, 4);
        var curves = new LinePressure(Line.of(MODEL).get(0), Expansion.TAYLOR, true);
        return new JoinedPressure(
                terms,
                terms.stream()
                        .map(term -> curves.curve(term).orElseThrow().central())
                        .toList(),
                GAS);
    }

    /** Each term is its limit times (1 + tanh(k ln(T/T0)))/2. That of the strange quark has a factor. */
    private static List<EnsembleResult> model(double[] temperatures, double strange) {
        Map<Powers, double[]> shapes = Map.of(
                Powers.of(0, 0, 0), new double[] {4.2, 2.2, 220},
                Powers.of(2, 0, 0), new double[] {0.46, 3.5, 150},
                Powers.of(0, 2, 0), new double[] {0.46, 3.5, 150},
                Powers.of(0, 0, 2), new double[] {0.46 * strange, 3.5, 175},
                Powers.of(4, 0, 0), new double[] {0.027, 4, 130},
                Powers.of(0, 4, 0), new double[] {0.027, 4, 130},
                Powers.of(0, 0, 4), new double[] {0.027, 4, 160});
        return DoubleStream.of(temperatures)
                .mapToObj(t -> {
                    var c = new TreeMap<Powers, Estimate>();
                    var b = new TreeMap<Powers, Estimate>();
                    for (Powers term : Powers.even(3, 4)) {
                        double[] shape = shapes.getOrDefault(term, new double[] {0, 1, 1});
                        double step = Math.tanh(shape[1] * Math.log(t / shape[2]));
                        c.put(term, Estimate.exact(shape[0] * (1 + step) / 2));
                        b.put(term, Estimate.exact(shape[0] * shape[1] * (1 - step * step) / 2));
                    }

                    return Run.ensemble(
                            "t" + t,
                            t,
                            Optional.empty(),
                            Coefficients.of(new Series(Basis.FLAVOURS, c), new Series(Basis.FLAVOURS, b)));
                })
                .toList();
    }
}
