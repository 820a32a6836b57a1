package org.fugacity.pipeline.work;

import java.util.Objects;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.jspecify.annotations.Nullable;

/** A configuration's links on their way to the kernels. They are kept until they are taken, and read again if needed again. */
final class ConfigurationLinks {
    private final Demand demand;
    private final Configuration configuration;
    private final String hash;
    private @Nullable GaugeField gauge;
    private @Nullable QuarkLinks smeared;

    ConfigurationLinks(Demand demand, Configuration configuration, Team team) {
        this.demand = demand;
        this.configuration = configuration;
        this.gauge = read(team);
        this.hash = gauge.hash();
    }

    String hash() {
        return hash;
    }

    /** Only before they are smeared. */
    GaugeLoops loops(Team team) {
        return GaugeLoops.of(Objects.requireNonNull(gauge), team);
    }

    /** Does the work of {@link #take} beforehand. */
    void smear(Operator operator, Team team) {
        smeared = take(operator, 0, team);
    }

    /** For quarks with this Im mu/T. */
    QuarkLinks take(Operator operator, double theta, Team team) {
        QuarkLinks ready = smeared;
        GaugeField links = gauge;
        smeared = null;
        gauge = null;
        if (ready != null) {
            return ready.at(theta);
        }
        if (links == null) {
            links = read(team);
            if (!links.hash().equals(hash)) {
                throw new RunException("it changed while it was being measured", "Run the same command again.");
            }
        }
        return operator.links(links, demand.units().get(0).definition().u0().orElse(1), team)
                .at(theta);
    }

    private GaugeField read(Team team) {
        Lattice expected = demand.method().workload().lattice();
        try {
            GaugeField field = configuration.read(team);
            if (!field.lattice().equals(expected)) {
                throw new InputException(
                        "it is " + field.lattice() + ", but the ensemble is " + expected,
                        "Give each size an ensemble of its own.");
            }
            return field;
        } catch (RuntimeException e) {
            throw JobFailure.ofData(toString(), e);
        }
    }

    @Override
    public String toString() {
        return demand.ensemble() + ", configuration " + configuration.name();
    }
}
