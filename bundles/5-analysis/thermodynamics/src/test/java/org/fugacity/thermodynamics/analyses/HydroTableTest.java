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
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Line;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.hydro.HydroCell;
import org.fugacity.thermodynamics.hydro.NeosTable;
import org.fugacity.thermodynamics.hydro.NeutralSurface;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The NEOS-BQS files, and the data that are chosen or refused. */
class HydroTableTest {
    private static final HydroTable.Settings SETTINGS =
            HydroModel.settings(HydroTable.Format.NEOS_BQS, Run.TAYLOR, Optional.empty());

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
        Run run = Run.of(new HydroTable(), SETTINGS, HydroModel.DATA);
        assertEquals(35, run.files().size());
        Map<String, ToDoubleFunction<HydroCell>> quantities = Map.of(
                "p",
                HydroCell::pressure,
                "t",
                HydroCell::temperature,
                "mub",
                HydroCell::muBaryon,
                "mus",
                HydroCell::muStrangeness,
                "muq",
                HydroCell::muCharge);
        var surface = new NeutralSurface(
                HydroModel.regions(HydroModel.DATA, Run.TAYLOR, Optional.empty())
                        .pressure(),
                List.of(0.0003));
        HydroCell cold = HydroModel.cell(surface, 0.0003, 0.0001);
        quantities.forEach((name, quantity) -> {
            double[] third = values(run, "neos3qs_" + name + ".dat");
            double[] fourth = values(run, "neos4qs_" + name + ".dat");
            // e = 0.045 ends the third grid and begins the fourth, whose steps in n_B are eight times as long.
            IntStream.range(0, 22).forEach(i -> assertEquals(third[30 * 180 + 8 * i], fourth[i], 1e-9, name));
            // The first grid has 500 densities at each energy.
            assertEquals(
                    1, values(run, "neos1qs_" + name + ".dat")[500 + 10] / quantity.applyAsDouble(cold), 1e-7, name);
        });
        List<Found> status = run.rows("analysis/status.csv");
        assertEquals(188_580, status.size());
        assertEquals(
                Set.of("ok", "hadron-gas", "joined", "not-converged", "extrapolated", "beyond-range", "filled"),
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
                        InputException.class, () -> Run.of(new HydroTable(), SETTINGS, HydroModel.upTo(300, 1, -1)))
                .getMessage();
        assertTrue(unstable.contains("susceptibilities"), unstable);
        String unknown = assertThrows(
                        InputException.class,
                        () -> Run.of(new HydroTable(), SETTINGS, HydroModel.upTo(300, 1, Double.NaN)))
                .getMessage();
        assertTrue(unknown.contains("chi_BQS_002"), unknown);
    }

    @Test
    void aLineIsChosenOnlyWhereOneIsBest() {
        var any = new LineChoice(Optional.empty(), Optional.empty());
        List<Line<Analysis.Outlook>> lattices = lines(on(24, 6), on(32, 8));
        assertEquals(Optional.empty(), any.obstacle(lattices));
        assertEquals("Nt = 8", any.among(lattices).name());
        assertEquals(
                "Nt = 6",
                new LineChoice(Optional.of(6), Optional.empty()).among(lattices).name());
        assertTrue(new LineChoice(Optional.of(4), Optional.empty())
                .obstacle(lattices)
                .orElseThrow()
                .contains("'Nt = 6'"));

        List<Line<Analysis.Outlook>> volumes = lines(on(24, 8), on(32, 8));
        for (Line<Analysis.Outlook> line : volumes) {
            assertTrue(any.obstacle(volumes).orElseThrow().contains(line.name()));
            assertEquals(line, new LineChoice(Optional.empty(), Optional.of(line.apart())).among(volumes));
        }
        assertTrue(any.obstacle(lines(on(32, 8), labelled("published"))).isPresent());
        assertEquals(
                "Nt = 8",
                any.among(lines(on(32, 8), labelled(Lineage.HADRON_GAS))).name());
        List<Line<Analysis.Outlook>> all = lines(on(32, 8), labelled("published"), labelled(Lineage.CONTINUUM));
        assertEquals(Optional.empty(), any.obstacle(all));
        assertEquals(Double.POSITIVE_INFINITY, any.among(all).nt().number().orElseThrow());
    }

    private static List<Line<Analysis.Outlook>> lines(Analysis.Outlook... ensembles) {
        return Line.of(List.of(ensembles));
    }

    private static Analysis.Outlook on(int side, int nt) {
        Optional<Lattice> lattice = Optional.of(new Lattice(side, side, side, nt));
        return new Analysis.Outlook("n" + side, Parameters.at(150), lattice, Lineage.UNKNOWN, 4, true, true, true);
    }

    private static Analysis.Outlook labelled(String label) {
        return new Analysis.Outlook(
                label, Parameters.at(150), Optional.empty(), Lineage.UNKNOWN.withLabel(label), 4, true, true, true);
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
}
