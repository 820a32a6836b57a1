package org.fugacity.pipeline.store;

/**
 * Who did a unit, and what it took.
 *
 * @param solves right-hand sides
 * @param residual the largest that was reached
 * @param seconds by the clock, on so many threads
 */
public record Effort(
        String solver,
        String solverVersion,
        String kernels,
        int solves,
        long iterations,
        double residual,
        double seconds,
        int threads) {}
