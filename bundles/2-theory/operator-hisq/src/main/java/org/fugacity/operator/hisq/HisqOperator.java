package org.fugacity.operator.hisq;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.LinkMap;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.links.ChainOperator;
import org.osgi.service.component.annotations.Component;

/** The HISQ action: Fat7 links, projected to U(3), then smeared again with the Lepage and Naik terms. No u0 enters. */
@Component(service = OperatorPlugin.class, property = Plugin.NAME + "=hisq")
public final class HisqOperator extends ChainOperator {
    private static final PathWeights FIRST_LEVEL = new PathWeights(1.0 / 8, 1.0 / 16, 1.0 / 64, 1.0 / 384, 0);
    private static final PathWeights SECOND_LEVEL = new PathWeights(1, 1.0 / 16, 1.0 / 64, 1.0 / 384, -1.0 / 8);

    public HisqOperator() {
        super(
                "hisq 1",
                "Highly improved staggered quarks; for b_nm and for generation, name the gauge action too",
                new LinkChain(
                        List.of(new LinkMap.Fatten(FIRST_LEVEL), new LinkMap.ProjectToU3()),
                        SECOND_LEVEL,
                        -1.0 / 24,
                        false));
    }

    /** HISQ ensembles are made with several gauge actions, and a wrong one would give wrong b_nm. */
    @Override
    public Optional<String> defaultGaugeAction() {
        return Optional.empty();
    }
}
