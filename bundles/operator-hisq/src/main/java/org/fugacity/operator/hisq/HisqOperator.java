package org.fugacity.operator.hisq;

import java.util.Optional;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Smearing;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** The HISQ action: Fat7 links, projected to U(3), then smeared again with the Lepage and Naik terms. No u0 enters. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=hisq")
public final class HisqOperator implements OperatorPlugin<NoSettings>, Operator {
    private static final Smearing.Weights FIRST_LEVEL = new Smearing.Weights(1.0 / 8, 1.0 / 16, 1.0 / 64, 1.0 / 384, 0);
    private static final Smearing.Weights SECOND_LEVEL =
            new Smearing.Weights(1, 1.0 / 16, 1.0 / 64, 1.0 / 384, -1.0 / 8);
    private static final double NAIK = -1.0 / 24;

    @Override
    public String description() {
        return "Highly improved staggered quarks; for b_nm, name the gauge action too";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Operator create(NoSettings settings) {
        return this;
    }

    @Override
    public String definition() {
        return "hisq 1";
    }

    @Override
    public boolean dependsOnU0() {
        return false;
    }

    /** HISQ ensembles are made with several gauge actions, and a wrong one would give wrong b_nm. */
    @Override
    public Optional<String> defaultGaugeAction() {
        return Optional.empty();
    }

    @Override
    public QuarkLinks links(GaugeField gauge, double u0, Team team) {
        GaugeField projected = new Smearing(gauge, team).fat(FIRST_LEVEL);
        UnitaryProjection.apply(projected, team);
        var smearing = new Smearing(projected, team);
        return new QuarkLinks(new QuarkLinks.Hops(smearing.fat(SECOND_LEVEL), smearing.naik(NAIK)), Optional.empty());
    }
}
