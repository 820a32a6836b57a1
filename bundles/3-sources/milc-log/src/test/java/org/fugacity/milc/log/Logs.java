package org.fugacity.milc.log;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.Glob;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.testing.SampleContext;

/** Logs in MILC's form whose every number is known, and the source that reads them. */
final class Logs {
    static final double LIGHT = 0.0065;
    static final double HEAVY = 0.065;
    static final int VOLUME = 4 * 4 * 6 * 4;
    static final String BANNER = "SU3 staggered fermion measurements\nnx 4\nny 4\nnz 6\nnt 4\n";
    static final String FAILED = " NOT converged final_rsq= 1e-3 (cf 1e-16)\n";

    private Logs() {}

    static SampleContext context() {
        return SampleContext.of(6.6, LIGHT, HEAVY, 0.8616).withOrder(2);
    }

    static List<Measurement> read(Path folder, String pattern, SampleContext context) {
        var settings = new MilcLogSettings(
                List.of(new Glob(folder, pattern)), 0, 1, Optional.empty(), Optional.empty(), false);
        return ((TraceSupply) new MilcLogPlugin().create(settings).open(context)).measurements();
    }

    /** The real part as printed; the imaginary one is its negative. */
    static double printed(int configuration, double mass, int source, Observable observable, int n) {
        return configuration + mass + source / 16.0 + observable.index(n) / 1024.0;
    }

    static String samples(int configuration, double mass, int sources) {
        var text = new StringBuilder();
        for (int source = 1; source <= sources; source++) {
            text.append(" OK converged final_rsq= 6.4e-17 (cf 1e-16) rel = 1 (cf 0) restarts = 1 iters= 85\n");
            for (Observable observable : List.of(Observable.TRINV, Observable.LNDET, Observable.TRINV_DU0)) {
                for (int n = observable.lowestOrder(); n <= 6; n++) {
                    String label =
                            "d" + n + "_" + List.of("trlnM", "trMi", "trdMduMi").get(observable.ordinal()) + "_dmu" + n;
                    double value = printed(configuration, mass, source, observable, n);
                    text.append(String.format(
                            Locale.ROOT,
                            "%s: mass %e,  R: %.16e  Im: %.16e ( %d of %d )\n",
                            label.replace("d0_trMi_dmu0", "trM_inv"),
                            mass,
                            value,
                            -value,
                            source,
                            sources));
                }
            }
        }
        return text.toString();
    }

    static String load(String file, int configuration) {
        return "reload_serial " + file + "\nu0 0.8616\nnumber_of_sets 1\nCHECK NERSC LINKTR: 3e-03 CKSUM: e7"
                + configuration + "\n";
    }

    /** One input set of ks_measure, with three sources. */
    static String measurement(String file, int configuration) {
        return load(file, configuration) + samples(configuration, LIGHT, 3) + samples(configuration, HEAVY, 3)
                + "RUNNING COMPLETED\n";
    }

    /** One measurement of su3_rmd. Orientation k of loop l has the trace 2 - l/2 + k/100. */
    static String trajectory(int configuration) {
        var text = new StringBuilder("PLAQ:\t1.8\t1.8\nP_LOOP:\t1.5e+00\t-3.0e-03\n");
        for (int loop = 0; loop < 3; loop++) {
            for (int k = 0; k < List.of(6, 12, 16).get(loop); k++) {
                text.append(String.format(
                        Locale.ROOT,
                        "G_LOOP:  %d  %d  %d   \t%e\t( 0 1 7 6  )\n",
                        loop,
                        k,
                        loop == 0 ? 4 : 6,
                        2 - loop / 2.0 + k / 100.0));
            }
        }
        return text + samples(configuration, LIGHT, 3) + samples(configuration, HEAVY, 3);
    }

    /** Asserts that the traces are the mean of so many of this configuration's samples, in our normalisation. */
    static void assertTraces(int configuration, double mass, int sources, Traces traces) {
        for (Observable observable : Observable.values()) {
            for (int n = observable.lowestOrder(); n <= traces.order(); n++) {
                double mean = (printed(configuration, mass, 1, observable, n)
                                + printed(configuration, mass, sources, observable, n))
                        / 2;
                assertEquals(
                        VOLUME * (observable == Observable.TRINV ? 2 : 1) * (n % 2 == 0 ? mean : -mean),
                        traces.value(observable, n),
                        1e-9);
            }
        }
    }
}
