package org.fugacity.links;

import java.util.Optional;
import org.fugacity.api.NoSettings;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;

/** An operator that is its chain of maps. It has no settings, and so is its own plug-in. */
public abstract class ChainOperator implements OperatorPlugin<NoSettings>, Operator {
    private final String definition;
    private final String description;
    private final LinkChain chain;

    protected ChainOperator(String definition, String description, LinkChain chain) {
        this.definition = definition;
        this.description = description;
        this.chain = chain;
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
        return definition;
    }

    @Override
    public final boolean dependsOnU0() {
        return chain.tadpoles();
    }

    @Override
    public Optional<String> defaultGaugeAction() {
        return Optional.of("one-loop-symanzik");
    }

    @Override
    public final Optional<LinkChain> chain() {
        return Optional.of(chain);
    }

    @Override
    public final QuarkLinks links(GaugeField gauge, double u0, Team team) {
        return MeasuredLinks.of(chain, gauge, u0, team);
    }
}
