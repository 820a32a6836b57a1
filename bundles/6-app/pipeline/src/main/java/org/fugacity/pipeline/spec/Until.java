package org.fugacity.pipeline.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.numerics.Basis;

/** The key {@code until}, at the top of a pipeline or in an ensemble. */
public record Until(
        @Setting(
                value = "the statistical error to reach in each coefficient or cumulant, as {c_60: 0.012, chi4B: 5%}",
                orElse = "{}")
        Map<String, Target.Tolerance> error,

        @Setting(
                "the most that generating and measuring may cost, over all runs; at the top, for all ensembles together")
        Optional<Double> coreHours) {
    public static final String KEY = "until";

    public Until {
        coreHours.ifPresent(hours -> Require.positive("core-hours", hours));
        var names = new LinkedHashMap<Quantity, String>();
        for (String name : error.keySet()) {
            String other = names.put(quantity(name), name);
            if (other != null) {
                throw new SettingException("error." + name, "is " + other + " once more", "Remove one of the two.");
            }
        }
    }

    private static Quantity quantity(String name) {
        Quantity quantity = Quantity.named(name)
                .orElseThrow(() -> new SettingException(
                        "error." + name,
                        "is no coefficient or cumulant",
                        "Name one such as c_60, c_11, b_20, c_10_0, chi4B, chi11BS or chi2u."));
        if (quantity.order() == 0 || quantity.order() % 2 != 0) {
            throw new SettingException(
                    "error." + name,
                    "is of order " + quantity.order() + ", which cannot be a target",
                    "Name a " + (quantity.basis() == Basis.LIGHT_HEAVY ? "coefficient" : "cumulant")
                            + " of an even order, from 2 on.");
        }
        return quantity;
    }

    public List<Target> targets() {
        return error.entrySet().stream()
                .map(entry -> new Target(entry.getKey(), quantity(entry.getKey()), entry.getValue()))
                .toList();
    }

    /** An ensemble's own targets over these. The budget at the top is shared, and so is not handed down. */
    Until under(Optional<Until> own) {
        var merged = new LinkedHashMap<>(error);
        own.ifPresent(given -> given.error.forEach((name, tolerance) -> {
            merged.keySet().removeIf(other -> quantity(other).equals(quantity(name)));
            merged.put(name, tolerance);
        }));
        return new Until(merged, own.flatMap(Until::coreHours));
    }
}
