package org.fugacity.operator.asqtad;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.links.ChainOperator;
import org.osgi.service.component.annotations.Component;

/** MILC's asq_action.h: asqtad at u0 = 1, whatever the u0 of the gauge action. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=asq")
public final class AsqOperator extends ChainOperator {
    public AsqOperator() {
        super(
                "asq 1",
                "Fat links with the Lepage and Naik terms, without tadpole factors",
                new LinkChain(List.of(), AsqtadOperator.FAT, -1.0 / 24, false));
    }
}
