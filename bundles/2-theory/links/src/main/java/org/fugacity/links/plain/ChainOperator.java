package org.fugacity.links.plain;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fugacity.api.NoSettings;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.LinkMap;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Smearing;
import org.fugacity.lattice.Team;

/** An operator that is its chain of maps, evaluated site by site. It has no settings, and so is its own plug-in. */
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
        GaugeField links = gauge;
        for (LinkMap map : chain.inner()) {
            if (map instanceof LinkMap.Fatten fatten) {
                links = new Smearing(links, team).fat(fatten.weights());
            } else {
                UnitaryProjection.apply(links, team);
            }
        }
        var smearing = new Smearing(links, team);
        return chain.tadpoles()
                ? new QuarkLinks(
                        hops(smearing, length -> Math.pow(u0, 1 - length)),
                        Optional.of(hops(smearing, length -> (1 - length) * Math.pow(u0, -length))))
                : new QuarkLinks(hops(smearing, length -> 1), Optional.empty());
    }

    /** A weight such as 1/384 is applied as a division by 384, which rounds only once. */
    private QuarkLinks.Hops hops(Smearing smearing, IntToDoubleFunction factor) {
        Smearing.Weights bare = chain.fat();
        var weights = new Smearing.Weights(
                factor.applyAsDouble(1) * bare.one(),
                factor.applyAsDouble(3) / (1 / bare.three()),
                factor.applyAsDouble(5) / (1 / bare.five()),
                factor.applyAsDouble(7) / (1 / bare.seven()),
                factor.applyAsDouble(5) / (1 / bare.lepage()));
        return new QuarkLinks.Hops(smearing.fat(weights), smearing.naik(factor.applyAsDouble(3) / (1 / chain.naik())));
    }
}
