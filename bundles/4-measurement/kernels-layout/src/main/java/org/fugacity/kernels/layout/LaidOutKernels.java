package org.fugacity.kernels.layout;

import java.util.Optional;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** Kernels that share one layout and differ in their inner loops. */
public abstract class LaidOutKernels implements Kernels {
    private final LoopSet loops;

    protected LaidOutKernels(LoopSet loops) {
        this.loops = loops;
    }

    @Override
    public final Dirac load(QuarkLinks links, Team team) {
        Sites.requireMeasurable(links.lattice());
        var order = new SiteOrder(links.lattice());
        Optional<Dirac> du0 = links.du0().map(hops -> new StencilDirac(loops, order, hops, Optional.empty(), team));
        return new StencilDirac(loops, order, links.hops(), du0, team);
    }

    @Override
    public final long memory(Lattice lattice) {
        Sites.requireMeasurable(lattice);
        // Two stencils in double precision and one in single.
        long stencils = Stencil.ALL_HOPS * (Su3.REALS * (2L * Double.BYTES + Float.BYTES) + 3 * Integer.BYTES);
        return Sites.smearingBytes(lattice) + stencils * lattice.volume();
    }
}
