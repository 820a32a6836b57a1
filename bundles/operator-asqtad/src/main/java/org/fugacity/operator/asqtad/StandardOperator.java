package org.fugacity.operator.asqtad;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** The unimproved staggered action. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=standard")
public final class StandardOperator extends AsqtadFamily {
    public StandardOperator() {
        super("standard", "The unimproved staggered action");
    }

    @Override
    public QuarkLinks links(GaugeField gauge, double u0, Team team) {
        return thin(gauge, 1, 0, team);
    }
}
