package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.testing.PlainSourceContext;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cut, flipped and padded files give a result with finite numbers or a clear error, and nothing else. */
class FuzzTest {
    private static final int CASES = Integer.getInteger("fuzz.cases", 200);
    private static final List<String> WILD = List.of(
            "\"", ",", ";", "\n", "#", "(", "e999", "e300", "e-320", "-", "99999999999", "\0", "±", "9".repeat(20_000));

    @TempDir
    Path folder;

    @Test
    void coefficientsAndTheFilesBesideThem() throws IOException {
        Path table = Files.writeString(folder.resolve("coefficients.csv"), TableSourceTest.CLEAN);
        Path replicas = Files.writeString(
                folder.resolve("replicas.csv"),
                "ensemble,replica,coefficient,n,m,value,origin\n6.10,0,c,2,0,0.47,\n6.10,1,c,2,0,0.53,\n");
        Path ensembles = Files.writeString(folder.resolve("ensembles.csv"), "ensemble,nx,ny,nz,nt\n6.10,8,8,8,4\n");
        for (Path file : List.of(table, replicas, ensembles)) {
            fuzz(file, () -> read(table));
        }
    }

    @Test
    void cumulants() throws IOException {
        Path table = Files.writeString(
                folder.resolve("cumulants.csv"),
                "b;q;s;value;t_derivative\n2;0;0;0,1(1);0,3(1)\n0;2;0;0,4(1);1,0(2)\n0;0;2;0,3(1);0,9(2)\n");
        fuzz(table, () -> read(table));
    }

    @Test
    void wideTables() throws IOException {
        Path table = Files.writeString(folder.resolve("wide.csv"), WideTableTest.CLEAN.replace("(6)", "(-5)(+7)"));
        fuzz(table, () -> new Run().series(Run.settings(table)).values().forEach(FuzzTest::assertNoInfinity));
    }

    @Test
    void tablesOfThePressure() throws IOException {
        Path table = Files.writeString(
                folder.resolve("eos.csv"),
                "#T[MeV],muB/T,p/T^4,err-,err+,e\n140,0,0.53,0.07,0.08,3.0(4)\n150,0,0.65,0.08,0.09,4.1(5)\n160,0,0.81,0.1,0.1,5.2(6)\n");
        fuzz(
                table,
                () -> assertTrue(
                        Double.isFinite(Run.zeroMu(table, 145).get(0).pressure().value())));
    }

    @Test
    void trajectories() throws IOException {
        Path table = Files.write(
                folder.resolve("trajectory.csv"),
                Files.readAllLines(TrajectoryTest.TABLE).subList(0, 9));
        fuzz(table, () -> {
            Trajectory trajectory = TrajectoryTest.trajectory(table);
            assertTrue(trajectory.at(6.11).spacing().orElseThrow() > 0);
            trajectory.describe(List.of(6.1, 6.11), new RecordedNotices());
        });
    }

    private static void read(Path table) {
        assertNoInfinity(
                TableSourceTest.open(table, new PlainSourceContext("6.10", 6)).coefficients());
    }

    private static void assertNoInfinity(Coefficients found) {
        Stream.of(found.pressure(), found.interaction())
                .flatMap(terms -> terms.values().stream())
                .forEach(term -> assertFalse(Double.isInfinite(term.value())));
    }

    private static void fuzz(Path file, Runnable read) throws IOException {
        byte[] clean = Files.readAllBytes(file);
        var random = new Random(clean.length);
        int refused = 0;
        for (int i = 0; i < CASES; i++) {
            byte[] damaged = damage(i % 2 == 0 ? clean : damage(clean, random), random);
            Files.write(file, damaged);
            try {
                read.run();
            } catch (InputException e) {
                assertTrue(
                        e.problem().contains(".csv")
                                && e.problem().length() < 1000
                                && !e.remedy().isBlank(),
                        e::getMessage);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(new String(damaged, StandardCharsets.UTF_8), e);
            }
        }
        assertTrue(refused > 0 && refused < CASES);
        Files.write(file, clean);
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        var out = new ByteArrayOutputStream();
        out.write(bytes, 0, at + 1);
        switch (random.nextInt(4)) {
            case 0 -> {
                return out.toByteArray();
            }
            case 1 -> {
                byte[] flipped = bytes.clone();
                flipped[at] ^= (byte) (1 << random.nextInt(8));
                return flipped;
            }
            case 2 -> out.writeBytes(WILD.get(random.nextInt(WILD.size())).getBytes(StandardCharsets.UTF_8));
            default -> at = random.nextInt(bytes.length);
        }
        out.write(bytes, at + 1, bytes.length - at - 1);
        return out.toByteArray();
    }
}
