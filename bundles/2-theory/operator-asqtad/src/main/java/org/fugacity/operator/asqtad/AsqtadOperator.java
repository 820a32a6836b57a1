package org.fugacity.operator.asqtad;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.links.ChainOperator;
import org.osgi.service.component.annotations.Component;

/** The asqtad action: every path of L links is divided by u0^(L-1). */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=asqtad")
public final class AsqtadOperator extends ChainOperator {
    static final PathWeights FAT = new PathWeights(5.0 / 8, 1.0 / 16, 1.0 / 64, 1.0 / 384, -1.0 / 16);

    public AsqtadOperator() {
        super(
                "asqtad 1",
                "Fat links with the Lepage and Naik terms, tadpole improved: the paper's action",
                new LinkChain(List.of(), FAT, -1.0 / 24, true));
    }
}
