package org.fugacity.container;

import java.util.Optional;
import org.fugacity.api.Setting;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.SolverPlugin;
import org.fugacity.api.quark.Workload;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;

/** Solvers that must not be believed. */
enum FaultySolver implements SolverPlugin<FaultySolver.Settings>, Solver {
    WRONG,
    NOT_A_NUMBER,
    THROWING;

    /** Every solver has a residual. */
    public record Settings(@Setting("Never reached") double residual) {}

    @Override
    public Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> lowModes, Team team) {
        return (matrix, b, x) -> {
            if (this == THROWING) {
                throw new IllegalStateException("a bug");
            }
            for (Parity parity : Parity.values()) {
                x.on(parity).set(HalfField.all(this == WRONG ? 1 : Double.NaN), b.on(parity));
            }
            return 1;
        };
    }

    @Override
    public double residual() {
        return 1e-10;
    }

    @Override
    public Footprint footprint(Workload workload) {
        return new Footprint(0, 0);
    }

    @Override
    public String description() {
        return name();
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Solver create(Settings settings) {
        return this;
    }
}
