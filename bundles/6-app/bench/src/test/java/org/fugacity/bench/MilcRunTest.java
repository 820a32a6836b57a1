package org.fugacity.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;

class MilcRunTest {
    private static final Outcome.Trace ODD = new Outcome.Trace(Flavour.HEAVY, Observable.LNDET, 1);
    private static final Outcome.Trace INVERSE = new Outcome.Trace(Flavour.LIGHT, Observable.TRINV, 0);
    private static final Outcome OURS =
            new Outcome(1, 1, Map.of(ODD, new Uncertain(0, 1), INVERSE, new Uncertain(0, 2)), 200);
    private static final String SAMPLES = """
            trM_inv: mass 1.000000e-02,  R: 1.0e-01  Im: 9.0e+00 ( 1 of 2 )
            d1_trlnM_dmu1: mass 1.000000e-01,  R: 9.0e+00  Im: -1.0e+00 ( 1 of 2 )
            trM_inv: mass 1.000000e-02,  R: 3.0e-01  Im: 9.0e+00 ( 2 of 2 )
            d1_trlnM_dmu1: mass 1.000000e-01,  R: 9.0e+00  Im: -2.0e+00 ( 2 of 2 )
            """;

    private static Outcome read(String log) throws IOException {
        try (var scratch = new Scratch()) {
            var job = new Job(scratch, new Lattice(4, 4, 4, 4), new Masses(0.01, 0.1), 0.8, 200);
            return new MilcRun(job, Path.of("milc"), 2).read(Files.writeString(scratch.resolve("log"), log), 3, OURS);
        }
    }

    @Test
    void samplesTimeAndErrorsAreScaledToTheJob() throws IOException {
        Outcome milc = read(SAMPLES + "total_iters = 4280\n");
        assertEquals(new Uncertain(-1.5 * 256, 10), milc.get(ODD));
        assertEquals(2 * 0.2 * 256, milc.get(INVERSE).value(), 1e-12);
        assertEquals(300, milc.seconds());
        assertEquals(10, milc.iterations());
    }

    @Test
    void unfinishedRunIsNotTimed() {
        assertThrows(RunException.class, () -> read(SAMPLES.substring(SAMPLES.indexOf("d1_")) + "total_iters = 1\n"));
    }
}
