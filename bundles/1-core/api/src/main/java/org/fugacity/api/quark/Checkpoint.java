package org.fugacity.api.quark;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where the long preparation of one configuration keeps its progress, so that a killed process does not lose it whole.
 * It is one estimator's own. The pipeline implements it.
 */
@ProviderType
public interface Checkpoint {
    /** Keeps nothing. */
    Checkpoint NONE = new Checkpoint() {
        @Override
        public Optional<State> load(Workspace workspace) {
            return Optional.empty();
        }

        @Override
        public void offer(State state) {}
    };

    /** The state that was saved last, bit for bit, in fields from this workspace. */
    Optional<State> load(Workspace workspace);

    /** Saves the state, if enough work has gone into it since the last one. */
    void offer(State state);

    /** The fields, in single precision, after so many steps. */
    record State(int steps, List<HalfField> fields) {}
}
