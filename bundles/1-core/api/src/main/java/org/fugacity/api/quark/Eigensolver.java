package org.fugacity.api.quark;

import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/** Finds low modes, for solvers and estimators. Its results are pure functions of the links and the arguments. */
@ProviderType
public interface Eigensolver {
    /** Changes whenever the modes would. */
    String definition();

    /** The most modes that it can find. */
    int mostModes(Lattice lattice);

    /** The bytes that so many modes take, while they are found and after. */
    long memory(Lattice lattice, int modes);

    /** Surveys the spectrum finely enough to place the eigenvalue with this number, at about the cost of one solve. */
    Spectrum survey(Dirac dirac, int modes, Team team);

    /** About how often {@link #lowModes} applies A to each block. */
    int applications(Spectrum spectrum, int modes);

    /** What {@link #survey} and {@link #lowModes} take together. */
    Cost cost(Lattice lattice, Spectrum spectrum, int modes);

    /** Finds so many modes, a multiple of 16. */
    LowModes lowModes(Dirac dirac, Spectrum spectrum, int modes, Team team);

    /**
     * As {@link #lowModes}, but rotated into approximate eigenvectors in ascending order, so that V^+ A V is diagonal. It
     * takes twice the {@link #memory}, and goes on from the checkpoint.
     */
    LowModes eigenvectors(Dirac dirac, Spectrum spectrum, int modes, Team team, Checkpoint checkpoint);
}
