package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a table lacks is unknown, unless isospin symmetry fixes it. */
class UnknownTermsTest {
    private static final String HOTQCD = """
            chi2B chi2Q chi2S chi11BS chi11BQ chi11QS
            0.1026(77) 0.3998(158) 0.2770(260) -0.0587(69) 0.0221(24) 0.1031(68)
            """;

    @TempDir
    Path folder;

    private Run run = new Run();

    @Test
    void baryonCumulantsAloneStayKnownAndGiveNothingElse() throws IOException {
        String table = "T b q s value\n155 2 0 0 0.105(1)\n155 4 0 0 0.085(4)\n";
        Coefficients found = Run.coefficients(open(table, Missing.UNKNOWN));
        assertEquals(0.085, Run.chi(found, false, 4, 0, 0).value(), 1e-12);
        assertEquals(0.001, Run.chi(found, false, 2, 0, 0).error().orElseThrow(), 1e-12);
        assertFalse(Run.chi(found, false, 1, 1, 0).isKnown());

        EnsembleResult assumed = open(table, Missing.ZERO);
        assertEquals(
                0.105 / 2, Run.chi(Run.coefficients(assumed), false, 1, 1, 0).value(), 1e-12);
        assertEquals(Optional.of(true), assumed.caveats().missingIsZero());
    }

    /** Any subset of the cumulants of a symmetric pressure: what comes out known is right, and no stated one is lost. */
    @Test
    void whatIsospinFillsInIsRight() throws IOException {
        var random = new Random(5);
        var flavours = new TreeMap<Powers, Estimate>();
        for (Powers powers : Powers.even(3, 6)) {
            Powers mirrored = Powers.of(powers.get(1), powers.get(0), powers.get(2));
            flavours.put(
                    powers,
                    flavours.getOrDefault(
                            mirrored,
                            Estimate.exact(
                                    powers.exponents().contains(2) && powers.order() == 2
                                            ? 0.5 + random.nextDouble()
                                            : 0.2 * random.nextGaussian())));
        }
        Map<Powers, Estimate> truth =
                new Series(Basis.FLAVOURS, flavours).in(Basis.CHARGES).only(powers -> powers.order() > 0);
        int filled = 0;
        for (int trial = 0; trial < 12; trial++) {
            double share = 0.3 + 0.05 * trial;
            Set<Powers> stated = truth.keySet().stream()
                    .filter(powers -> powers.get(1) == 6 || random.nextDouble() < share)
                    .collect(Collectors.toSet());
            String rows = stated.stream()
                    .map(p -> "%d %d %d %s\n"
                            .formatted(
                                    p.get(0), p.get(1), p.get(2), truth.get(p).value() * p.factorial()))
                    .collect(Collectors.joining());
            Coefficients found = Run.coefficients(open("b q s value\n" + rows, Missing.UNKNOWN));
            for (var term : new Series(org.fugacity.numerics.Basis.FLAVOURS, found.flavourPressure())
                    .in(org.fugacity.numerics.Basis.CHARGES)
                    .entrySet()) {
                assertTrue(term.getValue().isKnown() || !stated.contains(term.getKey()), term.getKey()::toString);
                if (term.getValue().isKnown()) {
                    assertEquals(
                            truth.get(term.getKey()).value(), term.getValue().value(), 1e-9);
                    filled += stated.contains(term.getKey()) ? 0 : 1;
                }
            }
            assertTrue(run.notices.warnings().stream().noneMatch(warning -> warning.contains("breaks isospin")));
        }
        assertTrue(filled > 50, "filled in: " + filled);
    }

    @Test
    void aFilledTermHasTheErrorOfItsRelation() throws IOException {
        Coefficients found = Run.coefficients(open("chi2B chi11BQ chi2S\n0.10(3) 0.02(2) 0.3(1)\n", Missing.UNKNOWN));
        assertEquals(-0.06, Run.chi(found, false, 1, 0, 1).value(), 1e-12);
        assertEquals(0.05, Run.chi(found, false, 1, 0, 1).error().orElseThrow(), 1e-12);
        found = Run.coefficients(open("chi2u chi2s chi11us chi11ud\n0.3 0.2 -0.01 -0.02\n", Missing.UNKNOWN));
        assertEquals(0.15, found.flavourPressure().get(Powers.of(0, 2, 0)).value(), 1e-12);
    }

    @Test
    void aBrokenRelationIsNamedAndNoValueIsAltered() throws IOException {
        open(HOTQCD, Missing.UNKNOWN);
        assertTrue(run.notices.warnings().stream().noneMatch(warning -> warning.contains("isospin")));
        Coefficients flipped = Run.coefficients(open(HOTQCD.replace("-0.0587", "0.0587"), Missing.UNKNOWN));
        // (0.1026 + 0.0587 - 0.0442)/sqrt(0.0077^2 + 0.0069^2 + 0.0048^2)
        assertTrue(
                run.notices.warnings().stream()
                        .anyMatch(warning -> warning.contains("chi2B + chi11BS = 2 chi11BQ fails by 10.3 errors")),
                run.notices.warnings()::toString);
        assertEquals(0.0221, Run.chi(flipped, false, 1, 1, 0).value(), 1e-12);
        Coefficients fewer =
                Run.coefficients(open("chi2B chi11BS chi11BQ chi2S\n0.10 -0.06 0.021 0.3\n", Missing.UNKNOWN));
        assertEquals(0.021, Run.chi(fewer, false, 1, 1, 0).value(), 1e-12);
    }

    private EnsembleResult open(String text, Missing missing) throws IOException {
        run = new Run();
        Path file = Files.writeString(folder.resolve("chi.dat"), text);
        return run.detailed(TableSourceTest.settings(List.of(file), Map.of(), missing), "e", OptionalDouble.empty());
    }
}
