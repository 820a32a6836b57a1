package org.fugacity.executor.slurm;

/**
 * A task's entry in a round.
 *
 * @param pieces what it had left when the round was planned
 * @param failures the rounds in a row before this one in which its job made no progress
 * @param job the job that it is in or, if it has been given up, was last in
 */
record Attempt(String task, int pieces, int failures, JobFiles job) {}
