package org.fugacity.pipeline.work;

import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plugins.Installed;
import org.jspecify.annotations.Nullable;

/** A team of threads and its pool of fields, kept from unit to unit on one lattice. For one thread. */
public final class TeamWorkspace implements AutoCloseable {
    private final Team team;
    private @Nullable Installed kernels;
    private @Nullable Workspace workspace;

    public TeamWorkspace(int threads) {
        team = new Team(threads);
    }

    public Team team() {
        return team;
    }

    Workspace workspace(Dirac dirac, Installed madeBy) {
        if (workspace == null || !madeBy.equals(kernels)) {
            workspace = dirac.workspace(team);
            kernels = madeBy;
        }
        return workspace;
    }

    /** After a failure, which may have left fields in use. */
    void clear() {
        workspace = null;
    }

    @Override
    public void close() {
        team.close();
    }
}
