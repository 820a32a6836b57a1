package org.fugacity.thermodynamics.hadrons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HadronListTest {
    private static final String HOTQCD = """
            pi0 138 0 0 0 0 1 1
            pi+ 138 1 0 0 0 1 1
            pi- 138 -1 0 0 0 1 1
            K0 494 0 0 1 0 1 1
            K0bar 494 0 0 -1 0 1 1
            Om 1672 -1 1 -3 0 4 -1
            Ombar 1672 1 -1 3 0 4 -1
            N+ 2250 1 1 0 0 10 -1
            Nbar 2250 -1 -1 0 0 10 -1
            """;
    private static final String MUSIC = """
            22 Gamma 0.0 0.0 2 0 0 0 0 1 0 1
            22 1 1.000 22 0 0 0 0
            111 Pion(0) 0.138 0.0 1 0 0 0 0 3 0 0
            211 Pion(+) 0.138 0.0 1 0 0 0 0 3 1 0
            -211 Pion(-) 0.138 0.0 1 0 0 0 0 3 -1 0
            311 K0 0.494 0.0 1 0 1 0 0 2 0 0
            -311 K0bar 0.494 0.0 1 0 -1 0 0 2 0 0
            3334 Omega 1.672 0.0 4 1 -3 0 0 1 -1 0
            19932219 N+ 2.250 0.4 10 1 0 0 0 2 1 2
            19932219 2 0.5 2212 111 0 0 0
            19932219 2 0.5 2112 211 0 0 0
            """;
    private static final String THERMAL_FIST = """
            # pdgid name stable mass[GeV] degeneracy statistics B Q S C |S| |C| width[GeV] threshold[GeV]
            11 e- 1 0.000511 2 1 0 -1 0 0 0 0 0 0
            111 pi0 1 0.138 1 -1 0 0 0 0 0 0 0 0
            211 pi+ 1 0.138 1 -1 0 1 0 0 0 0 0 0 # a remark
            9000221 sigma 0 0.475 0 -1 0 0 0 0 0 0 0.55 0.27
            130 K0L 1 0.494 1 -1 0 0 0 0 0 0 0 0
            311 K0 1 0.494 1 -1 0 0 1 0 1 0 0 0
            3334 Omega 1 1.672 4 1 1 -1 -3 0 3 0 0 0
            19932219 N+ 0 2.25 10 1 1 1 0 0 0 0 0.4 1.1
            """;
    private static final String SMASH = """
            # NAME MASS[GEV] WIDTH[GEV] PARITY PDG
            π 0.138 7.7e-9 - 111 211 # stable
            K 0.494 0 - 311
            Ω⁻ 1.672 0 + 3334
            N(2250) 2.250 0.4 - 19932219
            μ⁻ 0.105 0 + 13
            """;

    @TempDir
    Path folder;

    static Stream<String> layouts() {
        String withAntibaryons = MUSIC.replaceAll("(?m)^(\\S+ ){7}\\S+\n", "")
                + "-3334 Anti-Omega 1.672 0 4 -1 3 0 0 0. 1 1\n-19932219 Anti-N 2.25 0.4 10 -1 0 0 0 0.5 -1 2\n";
        return Stream.of(
                MUSIC,
                withAntibaryons.replace(' ', '\t'),
                THERMAL_FIST,
                SMASH,
                SMASH.replaceAll(" [-+] ", " "),
                "A list\nname,M,Q,B,S,C,g,w\n" + HOTQCD.replace(' ', ','),
                "# name M S B Q C g w\n" + HOTQCD.replaceAll("(?m)^(\\S+ \\S+) (\\S+) (\\S+) (\\S+)", "$1 $4 $3 $2"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameStates(String list) throws IOException {
        assertEquals(read(HOTQCD), read(list));
    }

    @Test
    void whatWouldCountTwiceOrNotAtAllIsRefusedByName() {
        Map.of(
                        HOTQCD + HOTQCD,
                        ":10: pi0 is already in line 1",
                        HOTQCD + "N1440 1440 1 1 0 0 2 -1\n",
                        "N1440 has no antiparticle",
                        HOTQCD + "pion 138 1 0 0 0 1 1\n",
                        "has no antiparticle",
                        THERMAL_FIST + "211 pion 1 0.14 1 -1 0 1 0 0 0 0 0 0\n",
                        "pion (211) is already in line 4",
                        SMASH + "K 0.497 0 - 311\n",
                        "K (311) is already",
                        MUSIC.replaceAll("-211 .*\n", ""),
                        "Pion(+) (211) has no antiparticle",
                        MUSIC.replaceAll(".*2112 211.*\n", ""),
                        "ends after 1 of this state's 2 decays",
                        MUSIC.replace("0.494", "494"),
                        "a mass of 494 GeV")
                .forEach((list, cause) -> {
                    String problem =
                            assertThrows(InputException.class, () -> read(list)).problem();
                    assertTrue(problem.contains(cause), problem);
                });
    }

    private List<String> read(String list) throws IOException {
        return HadronList.read(Files.writeString(folder.resolve("list.txt"), list)).stream()
                .map(Hadron::toString)
                .sorted()
                .toList();
    }
}
