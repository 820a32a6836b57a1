package org.fugacity.links;

import static org.fugacity.links.kernels.Operand.adjoint;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.LinkMap;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.lattice.Lattice;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteLayout;

/** Runs a {@link LinkChain}: forward from the gauge links to those of a {@link Hopping}, and backward for a gradient. */
public final class LinkEngine {
    private final Fields fields;
    private final SiteLayout layout;
    private final boolean tadpoles;
    private final List<LinkStage> inner = new ArrayList<>();
    private final List<LaneArray[]> images = new ArrayList<>();
    private final List<Last> last = new ArrayList<>();
    private final LaneArray links;

    /** The gradients by the inner maps' images. An engine that only smears never makes them. */
    private final List<LaneArray[]> byImages = new ArrayList<>();

    private double softening;

    /** The map to the hops of one length, and for each axis their staggered phases with the antiperiodic sign. */
    private record Last(LinkStage stage, int length, List<LaneArray> phases) {}

    public LinkEngine(Fields fields, LinkChain chain) {
        this.fields = fields;
        layout = fields.layout;
        tadpoles = chain.tadpoles();
        for (LinkMap map : chain.inner()) {
            inner.add(
                    map instanceof LinkMap.Fatten fatten
                            ? new Fattening(fields, fatten.weights())
                            : new SoftProjection(fields, () -> softening));
            images.add(fields.matrices(Direction.AXES));
        }
        last.add(new Last(new Fattening(fields, chain.fat()), 1, phases(1)));
        last.add(new Last(new Naik(fields, chain.naik()), 3, phases(3)));
        links = fields.matrices(1)[0];
    }

    /** From now on a projection is {@linkplain SoftProjection soft} below this singular value. At zero it is exact. */
    public void softenBelow(double singularValue) {
        softening = singularValue;
    }

    private List<LaneArray> phases(int length) {
        Lattice lattice = layout.lattice();
        var all = new ArrayList<LaneArray>();
        for (int mu = 0; mu < Direction.AXES; mu++) {
            LaneArray phases = fields.kernels.allocate(layout.places());
            for (int place = 0; place < layout.places(); place++) {
                int site = layout.site(place);
                boolean wraps = mu == Lattice.TIME && lattice.coordinate(site, mu) + length >= lattice.nt();
                phases.set(place, wraps ? -1 : lattice.phase(site, mu));
            }
            all.add(phases);
        }
        return all;
    }

    /**
     * An estimate from above of the largest eigenvalue of -D^2/4: the free one, if the paths did not cancel at all. It is
     * rounded up to a power of two, so that rational approximations outlast small changes of u0.
     */
    public static double ceiling(LinkChain chain, double u0) {
        double size = 1;
        for (LinkMap map : chain.inner()) {
            size = map instanceof LinkMap.Fatten fatten ? bound(fatten.weights(), size, size * size) : 1;
        }
        double square = size * size / (chain.tadpoles() ? u0 * u0 : 1);
        double sum = bound(chain.fat(), size, square) + Math.abs(chain.naik()) * size * square;
        // Thin links have no paths to cancel, and on a rough field exceed the free value; 16 bounds them.
        return Math.max(16, Math.scalb(2.0, Math.getExponent(4 * sum * sum)));
    }

    /** Of a fat link's norm, if a link has this size and two more in a path multiply it by the square. */
    private static double bound(PathWeights w, double size, double square) {
        double five = 24 * Math.abs(w.five()) + 6 * Math.abs(w.lepage());
        return size
                * (Math.abs(w.one())
                        + square * (6 * Math.abs(w.three()) + square * (five + square * 48 * Math.abs(w.seven()))));
    }

    /** Writes the links of D/2 from even to odd sites, in the order of the hops. */
    public void smear(LaneArray hops, LaneArray[] u, double u0) {
        for (int level = 0; level < inner.size(); level++) {
            for (int mu = 0; mu < Direction.AXES; mu++) {
                inner.get(level).forward(images.get(level)[mu], input(level, u), mu, 1);
            }
        }
        for (int mu = 0; mu < Direction.AXES; mu++) {
            for (Last map : last) {
                map.stage.forward(links, input(inner.size(), u), mu, tadpoles ? u0 : 1);
                toHops(hops, map, mu);
            }
        }
    }

    /** Adds the gradient by the gauge links, given that by the hops' links. The links are those last smeared. */
    public void addGradient(LaneArray[] gradient, LaneArray byHops, LaneArray[] u, double u0) {
        while (byImages.size() < inner.size()) {
            byImages.add(fields.matrices(Direction.AXES));
        }
        byImages.forEach(fields::clear);
        for (int mu = 0; mu < Direction.AXES; mu++) {
            for (Last map : last) {
                fromHops(byHops, map, mu);
                map.stage.pullback(
                        byInput(inner.size(), gradient), links, input(inner.size(), u), mu, tadpoles ? u0 : 1);
            }
        }
        for (int level = inner.size() - 1; level >= 0; level--) {
            for (int mu = 0; mu < Direction.AXES; mu++) {
                inner.get(level).pullback(byInput(level, gradient), byImages.get(level)[mu], input(level, u), mu, 1);
            }
        }
    }

    private LaneArray[] input(int level, LaneArray[] u) {
        return level == 0 ? u : images.get(level - 1);
    }

    private LaneArray[] byInput(int level, LaneArray[] gradient) {
        return level == 0 ? gradient : byImages.get(level - 1);
    }

    /** A link from an odd site is a forward hop's. One from an even site, turned round, is a backward hop's. */
    private void toHops(LaneArray hops, Last map, int mu) {
        int forward = SiteLayout.hop(mu, map.length);
        int backward = SiteLayout.hop(Direction.opposite(mu), map.length);
        fields.forBlocks((products, x) -> fields.kernels.scaleLanes(links, map.phases.get(mu), x));
        fields.forBlocks(layout.half(), layout.places(), (products, odd) -> {
            products.set(hops, layout.linkOfHop(odd, forward), 0.5, links, odd);
            products.set(hops, layout.linkOfHop(odd, backward), -0.5, links, adjoint(layout.endOfHop(odd, backward)));
        });
    }

    private void fromHops(LaneArray byHops, Last map, int mu) {
        int forward = SiteLayout.hop(mu, map.length);
        int backward = SiteLayout.hop(Direction.opposite(mu), map.length);
        fields.forBlocks((products, x) -> {
            if (layout.isEven(x)) {
                products.set(links, x, -0.5, byHops, adjoint(layout.linkOfHop(layout.endOfHop(x, forward), backward)));
            } else {
                products.set(links, x, 0.5, byHops, layout.linkOfHop(x, forward));
            }
            fields.kernels.scaleLanes(links, map.phases.get(mu), x);
        });
    }
}
