package org.fugacity.operator.asqtad;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.links.ChainOperator;
import org.osgi.service.component.annotations.Component;

/** The unimproved staggered action. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=standard")
public final class StandardOperator extends ChainOperator {
    public StandardOperator() {
        super(
                "standard 1",
                "The unimproved staggered action",
                new LinkChain(List.of(), new PathWeights(1, 0, 0, 0, 0), 0, false));
    }
}
