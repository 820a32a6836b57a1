package org.fugacity.pipeline.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.ImaginaryMu;

/** The key imaginary-mu. Two lists are taken in pairs, and a single value goes with every value of the other. */
public record GivenPotentials(
        @Setting(value = "Im mu_B/T; a list makes a scan", orElse = "0")
        List<Double> baryon,

        @Setting(value = "Im mu_S/T, likewise", orElse = "0")
        List<Double> strangeness,

        @Setting("the name of the joint fit, to make a scan of several entries; a list has its entry's name")
        Optional<String> scan) {
    static final String KEY = "imaginary-mu";

    private static final int MOST = 100;

    /** Beyond the longest period, 6 pi. A potential in MeV lies further out. */
    private static final double LARGEST = 20;

    public GivenPotentials {
        check("baryon", baryon);
        check("strangeness", strangeness);
        if (baryon.size() > 1 && strangeness.size() > 1 && baryon.size() != strangeness.size()) {
            throw new SettingException(
                    "strangeness",
                    "has " + strangeness.size() + " values, and baryon has " + baryon.size(),
                    "Give one value, or one for each of baryon's.");
        }
        var seen = new HashSet<ImaginaryMu>();
        for (ImaginaryMu mu : pairs(baryon, strangeness)) {
            if (!seen.add(mu)) {
                throw new SettingException(
                        "baryon",
                        "has the potential " + mu + " twice",
                        "List it once, and give the source more streams.");
            }
        }
        scan.ifPresent(name -> EnsembleSettings.requireName("scan", name));
    }

    private static void check(String key, List<Double> values) {
        if (values.isEmpty() || values.size() > MOST) {
            throw new SettingException(
                    key, "has " + values.size() + " values", "Give a number, or a list of up to " + MOST + ".");
        }
        values.forEach(value -> Require.within(key, value, -LARGEST, LARGEST));
    }

    static GivenPotentials of(ImaginaryMu mu, Optional<String> scan) {
        return new GivenPotentials(List.of(mu.baryon()), List.of(mu.strangeness()), scan);
    }

    List<ImaginaryMu> each() {
        return pairs(baryon, strangeness);
    }

    private static List<ImaginaryMu> pairs(List<Double> baryon, List<Double> strangeness) {
        return IntStream.range(0, Math.max(baryon.size(), strangeness.size()))
                .mapToObj(i -> new ImaginaryMu(baryon.get(i % baryon.size()), strangeness.get(i % strangeness.size())))
                .toList();
    }
}
