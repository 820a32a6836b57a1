package org.fugacity.operator.asqtad;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.links.ChainOperator;
import org.osgi.service.component.annotations.Component;

/** Thin links with the Naik term: 9/8 of the one-site hop, -1/24 of the three-site hop. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=naik")
public final class NaikOperator extends ChainOperator {
    public NaikOperator() {
        super(
                "naik 1",
                "Thin links with the three-link Naik term",
                new LinkChain(List.of(), new PathWeights(9.0 / 8, 0, 0, 0, 0), -1.0 / 24, false));
    }
}
