package org.fugacity.generation.dynamics;

import org.fugacity.api.quark.LinkChain;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.links.Fields;
import org.fugacity.links.kernels.KernelChoice;

/**
 * How the molecular dynamics is computed.
 *
 * @param chain the quarks' links
 * @param length of a trajectory
 */
public record Numerics(LinkChain chain, KernelChoice kernels, double length, int maxIterations) {
    Dynamics dynamics(Lattice lattice, Team team) {
        return new Dynamics(new Fields(kernels.create(lattice), team), chain, maxIterations);
    }
}
