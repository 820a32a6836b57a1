package org.fugacity.report.figures;

import java.util.Map;
import java.util.Objects;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.data.Results;

/** The symbols and units of the tables' columns. */
final class Quantities {
    static final Quantity TEMPERATURE = new Quantity("temperature", Label.of("*T* [MeV]"), Quantity.Spread.BY_FACTORS);
    static final Quantity ENSEMBLE = Quantity.counting(Results.NUMBER, "ensemble number");
    static final Quantity INVERSE_NT2 = Quantity.of("inverse_nt2", "1/*N*_{*t*}^{2}");

    /** p/T^4 of gluons and three massless flavours. */
    private static final double IDEAL_PRESSURE = 95 * Math.PI * Math.PI / 180;

    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("mu_light", "*μ*_{*l*}/*T*"),
            Map.entry("mu_heavy", "*μ*_{*h*}/*T*"),
            Map.entry("mu_baryon", "*μ*_{*B*}/*T*"),
            Map.entry("mu_charge", "*μ*_{*Q*}/*T*"),
            Map.entry("mu_strangeness", "*μ*_{*S*}/*T*"),
            Map.entry("mu_light_mev", "*μ*_{*l*} [MeV]"),
            Map.entry("mu_heavy_mev", "*μ*_{*h*} [MeV]"),
            Map.entry("mu_baryon_mev", "*μ*_{*B*} [MeV]"),
            Map.entry("mu_charge_mev", "*μ*_{*Q*} [MeV]"),
            Map.entry("mu_strangeness_mev", "*μ*_{*S*} [MeV]"),
            Map.entry("entropy_per_baryon", "*s*/*n*_{*B*}"),
            Map.entry("delta_pressure", "Δ*p*/*T*^{4}"),
            Map.entry("delta_interaction", "Δ*I*/*T*^{4}"),
            Map.entry("delta_energy", "Δ*ε*/*T*^{4}"),
            Map.entry("pressure", "*p*/*T*^{4}"),
            Map.entry("interaction", "*I*/*T*^{4}"),
            Map.entry("energy", "*ε*/*T*^{4}"),
            Map.entry("entropy", "*s*/*T*^{3}"),
            Map.entry("n_light", "*n*_{*ud*}/*T*^{3}"),
            Map.entry("n_heavy", "*n*_{*s*}/*T*^{3}"),
            Map.entry("n_baryon", "*n*_{*B*}/*T*^{3}"),
            Map.entry("chi_uu", "*χ*_{*uu*}/*T*^{2}"),
            Map.entry("chi_ss", "*χ*_{*ss*}/*T*^{2}"),
            Map.entry("chi_us", "*χ*_{*us*}/*T*^{2}"),
            Map.entry("scaled_condensate", "*M*"),
            Map.entry("scaled_susceptibility", "*m*_{*h*}^{2} *χ*_{disc}/*f*_{*K*}^{4}"),
            Map.entry("polyakov", "Polyakov loop *L*"),
            Map.entry("chi_polyakov", "*χ*_{*L*}"),
            Map.entry("t_pc", "*T*_{pc} [MeV]"),
            Map.entry("kappa_2", "*κ*_{2}"),
            Map.entry("cs2", "*c*_{*s*}^{2}"));

    private static final Map<String, Double> LIMITS = Map.of(
            "pressure",
            IDEAL_PRESSURE,
            "interaction",
            0.0,
            "energy",
            3 * IDEAL_PRESSURE,
            "entropy",
            4 * IDEAL_PRESSURE,
            "chi_uu",
            2.0,
            "chi_ss",
            1.0,
            "chi_us",
            0.0,
            "cs2",
            1 / 3.0);

    private Quantities() {}

    static Quantity of(String column) {
        return Quantity.of(column, symbol(column));
    }

    /** In {@link Label}'s markup. */
    static String symbol(String column) {
        return Objects.requireNonNull(SYMBOLS.get(column), column);
    }

    /** The ideal gas at zero chemical potential where that is not trivial, and otherwise a line at zero. */
    static Panel.Guide guide(String column) {
        Double limit = LIMITS.get(column);
        return limit == null ? Panel.Guide.ZERO : Panel.Guide.limit(limit, "Stefan–Boltzmann limit at *μ* = 0");
    }

    /** A Taylor coefficient, such as c_20. */
    static Quantity coefficient(String letter, int n, int m) {
        String comma = Math.max(n, m) > 9 ? "," : "";
        return Quantity.of(letter + n + comma.replace(',', '_') + m, "*" + letter + "*_{" + n + comma + m + "}");
    }
}
