package org.fugacity.generation.dynamics;

import org.fugacity.generation.kernels.KernelChoice;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/**
 * How the molecular dynamics is computed.
 *
 * @param length of a trajectory
 * @param forceResidual of the solves for the force
 */
public record Numerics(KernelChoice kernels, double length, double forceResidual, int maxIterations) {
    Dynamics dynamics(Lattice lattice, Team team) {
        return new Dynamics(new Fields(kernels.create(lattice), team), forceResidual, maxIterations);
    }
}
