package org.fugacity.api.run;

import org.fugacity.api.Notices;

/** Told what a run does. Thread-safe. */
public interface RunListener extends Notices {
    /** Called on every change of state, and at most a few times a second besides. */
    void progress(RunStatus status);
}
