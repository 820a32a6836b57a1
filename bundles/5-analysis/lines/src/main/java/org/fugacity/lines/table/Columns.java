package org.fugacity.lines.table;

import static org.fugacity.api.Column.Role.KEY;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The symbols, units and limits of the usual quantities. */
public final class Columns {
    /** c_20, c_11, c_02, c_40 and so on. */
    public static final Comparator<Powers> READING_ORDER =
            Comparator.comparingInt(Powers::order).thenComparing(Comparator.reverseOrder());

    /** p/T^4 of gluons and three massless flavours. */
    private static final double IDEAL_PRESSURE = 95 * Math.PI * Math.PI / 180;

    /** A chemical potential is a key where it was chosen, and a result where it holds estimates. */
    private static final List<Column> KEYS = List.of(
            Column.named("ensemble"),
            Column.named("line"),
            Column.named("definition"),
            Column.named("approximant"),
            Column.named("order"),
            Column.of("nt", "*N*_{*t*}"),
            Column.of("inverse_nt2", "1/*N*_{*t*}^{2}"),
            Column.of("temperature", "*T*", "MeV"),
            Column.of("mu_light", "*μ*_{*l*}/*T*"),
            Column.of("mu_heavy", "*μ*_{*h*}/*T*"),
            Column.of("mu_baryon", "*μ*_{*B*}/*T*"),
            Column.of("mu_charge", "*μ*_{*Q*}/*T*"),
            Column.of("mu_strangeness", "*μ*_{*S*}/*T*"),
            Column.of("mu_light_mev", "*μ*_{*l*}", "MeV"),
            Column.of("mu_heavy_mev", "*μ*_{*h*}", "MeV"),
            Column.of("mu_baryon_mev", "*μ*_{*B*}", "MeV"),
            Column.of("mu_charge_mev", "*μ*_{*Q*}", "MeV"),
            Column.of("mu_strangeness_mev", "*μ*_{*S*}", "MeV"),
            Column.of("charge_per_baryon", "*n*_{*Q*}/*n*_{*B*}"),
            Column.of("entropy_per_baryon", "*s*/*n*_{*B*}"));

    private static final List<Column> QUANTITIES = List.of(
            Column.of("delta_pressure", "Δ*p*/*T*^{4}"),
            Column.of("delta_interaction", "Δ*I*/*T*^{4}"),
            Column.of("delta_energy", "Δ*ε*/*T*^{4}"),
            Column.of("pressure", "*p*/*T*^{4}").withIdealGas(IDEAL_PRESSURE),
            Column.of("interaction", "*I*/*T*^{4}").withIdealGas(0),
            Column.of("energy", "*ε*/*T*^{4}").withIdealGas(3 * IDEAL_PRESSURE),
            Column.of("entropy", "*s*/*T*^{3}").withIdealGas(4 * IDEAL_PRESSURE),
            Column.of("cs2", "*c*_{*s*}^{2}").withIdealGas(1 / 3.0),
            Column.of("n_light", "*n*_{*ud*}/*T*^{3}"),
            Column.of("n_heavy", "*n*_{*s*}/*T*^{3}"),
            Column.of("n_baryon", "*n*_{*B*}/*T*^{3}"),
            Column.of("n_charge", "*n*_{*Q*}/*T*^{3}"),
            Column.of("n_strangeness", "*n*_{*S*}/*T*^{3}"),
            Column.of("chi_uu", "*χ*_{*uu*}/*T*^{2}").withIdealGas(2),
            Column.of("chi_ss", "*χ*_{*ss*}/*T*^{2}").withIdealGas(1),
            Column.of("chi_us", "*χ*_{*us*}/*T*^{2}").withIdealGas(0),
            Column.of("scaled_condensate", "*M*"),
            Column.of("scaled_susceptibility", "*m*_{*h*}^{2} *χ*_{disc}/*f*_{*K*}^{4}"),
            Column.of("polyakov", "Polyakov loop *L*"),
            Column.of("chi_polyakov", "*χ*_{*L*}"),
            Column.of("chi1", "*χ*_{1}^{*B*}"),
            Column.of("chi2", "*χ*_{2}^{*B*}"),
            Column.of("chi3", "*χ*_{3}^{*B*}"),
            Column.of("chi4", "*χ*_{4}^{*B*}"),
            Column.of("r12", "*R*_{12}"),
            Column.of("r31", "*R*_{31}"),
            Column.of("r42", "*R*_{42}"),
            Column.of("t_pc", "*T*_{pc}", "MeV"),
            Column.of("kappa_2", "*κ*_{2}"),
            Column.of("kappa_4", "*κ*_{4}"));

    private static final Map<String, Column> USUAL = Stream.concat(
                    KEYS.stream().map(key -> key.as(KEY)), QUANTITIES.stream())
            .collect(Collectors.toUnmodifiableMap(Column::name, column -> column));

    private Columns() {}

    /** Any other column has its name for a symbol. */
    public static Column of(String name) {
        Column usual = USUAL.get(name);
        return usual == null ? Column.named(name) : usual;
    }

    /** c_nm of the pressure or b_nm of the interaction measure, named as c20. */
    public static Column coefficient(String letter, Powers powers) {
        boolean apart = Math.max(powers.get(0), powers.get(1)) > 9;
        return Column.of(
                        letter + powers.get(0) + (apart ? "_" : "") + powers.get(1),
                        "*" + letter + "*_{" + powers.get(0) + (apart ? "," : "") + powers.get(1) + "}")
                .withIdealGas(letter.equals("c") ? freeQuarks(powers, Basis.LIGHT_HEAVY) : 0);
    }

    /** A cumulant in (B, Q, S), named as chi11BS. */
    public static Column cumulant(Powers powers) {
        var digits = new StringBuilder();
        var letters = new StringBuilder();
        for (int k = 0; k < Basis.CHARGES.variables(); k++) {
            if (powers.get(k) > 0) {
                digits.append(powers.get(k));
                letters.append(Basis.CHARGES.letters().charAt(k));
            }
        }
        return Column.of("chi" + digits + letters, "*χ*_{" + digits + "}^{*" + letters + "*}")
                .withIdealGas(freeQuarks(powers, Basis.CHARGES) * powers.factorial());
    }

    /** Named as chi4B/chi2B. */
    public static Column ratio(Column above, Column below) {
        Column ratio = Column.of(above.name() + "/" + below.name(), above.symbol() + " / " + below.symbol());
        double limit = above.idealGas().orElse(Double.NaN) / below.idealGas().orElse(Double.NaN);
        return Double.isFinite(limit) ? ratio.withIdealGas(limit) : ratio;
    }

    /** A massless flavour has c_2 = 1/2 and c_4 = 1/(4 pi^2), and no higher term. */
    private static double freeQuarks(Powers powers, Basis basis) {
        int n = powers.order();
        if (n != 2 && n != 4) {
            return n == 0 ? IDEAL_PRESSURE : 0;
        }
        Estimate c = Estimate.exact(n == 2 ? 0.5 : 0.25 / (Math.PI * Math.PI));
        return new Series(Basis.FLAVOURS, Map.of(Powers.of(n, 0, 0), c, Powers.of(0, n, 0), c, Powers.of(0, 0, n), c))
                .in(basis)
                .getOrDefault(powers, Estimate.exact(0))
                .value();
    }
}
