package org.fugacity.links;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.LinkMap;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;

/** Runs a {@link LinkChain} forward once, in double precision, for a measurement. It keeps nothing for a gradient. */
final class MeasuredLinks {
    private final Fields fields;
    private final LinkChain chain;

    private MeasuredLinks(Fields fields, LinkChain chain) {
        this.fields = fields;
        this.chain = chain;
    }

    /** @throws RunException if a link has no projection */
    static QuarkLinks of(LinkChain chain, GaugeField gauge, double u0, Team team) {
        var maker = new MeasuredLinks(new Fields(KernelChoice.DOUBLE.create(gauge.lattice()), team), chain);
        LaneArray[] links = maker.innerImage(gauge);
        if (chain.tadpoles()) {
            return new QuarkLinks(
                    maker.hops(links, length -> Math.pow(u0, 1 - length)),
                    Optional.of(maker.hops(links, length -> (1 - length) * Math.pow(u0, -length))));
        }
        QuarkLinks.Hops hops = maker.hops(links, length -> 1);
        for (int mu = 0; mu < Direction.AXES; mu++) {
            if (!Arrays.stream(hops.naik().links(mu)).allMatch(Double::isFinite)) {
                throw new RunException(
                        "a smeared link in direction " + "xyzt".charAt(mu)
                                + " is singular, so its projection to U(3) is not defined",
                        "Check that the file holds a gauge configuration, or take it off the ensemble's list.");
            }
        }
        return new QuarkLinks(hops, Optional.empty());
    }

    private LaneArray[] innerImage(GaugeField gauge) {
        LaneArray[] links = fields.matrices(Direction.AXES);
        fields.load(links, gauge);
        for (LinkMap map : chain.inner()) {
            links = image(
                    map instanceof LinkMap.Fatten fatten
                            ? Fattening.forwardOnly(fields, fatten.weights())
                            : new Projection(fields),
                    links);
        }
        return links;
    }

    /** The factor is that of a path of so many links. */
    private QuarkLinks.Hops hops(LaneArray[] links, IntToDoubleFunction factor) {
        return new QuarkLinks.Hops(
                fields.export(image(Fattening.forwardOnly(fields, chain.fat().times(factor)), links), false),
                fields.export(image(new Naik(fields, chain.naik() * factor.applyAsDouble(3)), links), false));
    }

    private LaneArray[] image(LinkStage stage, LaneArray[] links) {
        LaneArray[] image = fields.matrices(Direction.AXES);
        for (int mu = 0; mu < Direction.AXES; mu++) {
            stage.forward(image[mu], links, mu, 1);
        }
        return image;
    }
}
