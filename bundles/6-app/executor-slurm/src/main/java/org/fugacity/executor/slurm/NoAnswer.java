package org.fugacity.executor.slurm;

import org.fugacity.api.RunException;

/** Slurm's controller was busy or away. It may have done what was asked all the same. */
final class NoAnswer extends RunException {
    NoAnswer(String program, String message) {
        super(
                program + " failed:\n" + message.strip().indent(4).stripTrailing(),
                "Jobs that are queued go on. Give the same command again once Slurm answers.");
    }
}
