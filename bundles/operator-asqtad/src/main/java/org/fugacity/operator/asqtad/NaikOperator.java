package org.fugacity.operator.asqtad;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** Thin links with the Naik term: 9/8 of the one-site hop, -1/24 of the three-site hop. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=naik")
public final class NaikOperator extends AsqtadFamily {
    public NaikOperator() {
        super("naik", "Thin links with the three-link Naik term");
    }

    @Override
    public QuarkLinks links(GaugeField gauge, double u0, Team team) {
        return thin(gauge, 9.0 / 8, -1.0 / 24, team);
    }
}
