package org.fugacity.operator.asqtad;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Smearing;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** The asqtad action: every path of L links is divided by u0^(L-1). */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=asqtad")
public final class AsqtadOperator extends AsqtadFamily {
    public AsqtadOperator() {
        super("asqtad", "Fat links with the Lepage and Naik terms, tadpole improved: the paper's action");
    }

    @Override
    public boolean dependsOnU0() {
        return true;
    }

    @Override
    public QuarkLinks links(GaugeField gauge, double u0, Team team) {
        var smearing = new Smearing(gauge, team);
        return new QuarkLinks(
                hops(smearing, length -> Math.pow(u0, 1 - length)),
                Optional.of(hops(smearing, length -> (1 - length) * Math.pow(u0, -length))));
    }

    private static QuarkLinks.Hops hops(Smearing smearing, IntToDoubleFunction tadpole) {
        var weights = new Smearing.Weights(
                tadpole.applyAsDouble(1) * 5 / 8,
                tadpole.applyAsDouble(3) / 16,
                tadpole.applyAsDouble(5) / 64,
                tadpole.applyAsDouble(7) / 384,
                tadpole.applyAsDouble(5) / -16);
        return new QuarkLinks.Hops(smearing.fat(weights), smearing.naik(tadpole.applyAsDouble(3) / -24));
    }
}
