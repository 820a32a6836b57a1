package org.fugacity.operator.asqtad;

import java.util.Optional;
import org.fugacity.api.NoSettings;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Smearing;
import org.fugacity.lattice.Team;

/** What asqtad and its special cases share. They have no settings, so each plug-in is its own operator. */
abstract class AsqtadFamily implements OperatorPlugin<NoSettings>, Operator {
    private final String name;
    private final String description;

    AsqtadFamily(String name, String description) {
        this.name = name;
        this.description = description;
    }

    static QuarkLinks thin(GaugeField gauge, double one, double naik, Team team) {
        var smearing = new Smearing(gauge, team);
        return new QuarkLinks(
                new QuarkLinks.Hops(smearing.fat(new Smearing.Weights(one, 0, 0, 0, 0)), smearing.naik(naik)),
                Optional.empty());
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public final Operator create(NoSettings settings) {
        return this;
    }

    @Override
    public final String definition() {
        return name + " 1";
    }

    @Override
    public boolean dependsOnU0() {
        return false;
    }

    @Override
    public final Optional<String> defaultGaugeAction() {
        return Optional.of("one-loop-symanzik");
    }
}
