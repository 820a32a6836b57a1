package org.fugacity.generation.dynamics;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.Lattice;

/** Input for MILC's su3_rhmc that asks for the same action, split into the same pseudofermions, as ours. */
final class MilcInput {
    static final String RATIONALS = "rationals";

    private MilcInput() {}

    /** MILC's action is the square of its FA function applied to the pseudofermion. */
    static String rationals(List<Pseudofermion> factors) {
        var text = new StringBuilder("n_pseudo " + factors.size() + "\n");
        for (Pseudofermion factor : factors) {
            text.append("naik_term_epsilon 0\n");
            append(text, "MD", factor.inverse(1e-4));
            append(text, "GR", factor.heatBath);
            append(text, "FA", factor.inverseOfHeatBath().partialFractions());
        }
        return text.toString();
    }

    /** MILC's matrix is twice ours. It only prints the powers and masses, and skips the first pole. */
    private static void append(StringBuilder text, String tag, PartialFractions r) {
        var lines = new StringBuilder("y_# 0 0 0 0\nz_# 1 1 1 1\nm_# 1 1 1 1\norder_# "
                + r.poles().size() + "\nres_# " + r.constant() + "\n");
        r.poles()
                .forEach(pole ->
                        lines.append("res_# ").append(4 * pole.residue()).append('\n'));
        lines.append("pole_# 99.9\n");
        r.poles()
                .forEach(
                        pole -> lines.append("pole_# ").append(4 * pole.shift()).append('\n'));
        text.append(lines.toString().replace("#", tag));
    }

    /** One of MILC's steps is one quark force. Its Metropolis solves are allowed a larger residual than ours. */
    static String parameters(
            Lattice lattice, Couplings couplings, int factors, int trajectories, int forces, Path start) {
        return String.join(
                "\n",
                "prompt 0",
                "nx " + lattice.nx() + " ny " + lattice.ny() + " nz " + lattice.nz() + " nt " + lattice.nt(),
                "iseed 2007 n_pseudo " + factors + " load_rhmc_params " + RATIONALS,
                "beta " + couplings.gauge().plaquette(),
                "n_dyn_masses 2 dyn_mass " + couplings.masses().light() + " "
                        + couplings.masses().heavy(),
                "dyn_flavors 2 1 u0 " + couplings.u0(),
                "warms 0 trajecs " + trajectories + " traj_between_meas " + (trajectories + 1),
                "microcanonical_time_step " + 1.0 / forces + " steps_per_trajectory " + forces,
                "cgresid_md_fa_gr 1e-4 1e-6 1e-6 max_multicg_md_fa_gr 5000 5000 5000 cgprec_md_fa_gr 1 2 2\n"
                        .repeat(factors),
                "prec_ff 1 number_of_pbp_masses 0",
                "reload_serial " + start.toAbsolutePath(),
                "forget\n");
    }
}
