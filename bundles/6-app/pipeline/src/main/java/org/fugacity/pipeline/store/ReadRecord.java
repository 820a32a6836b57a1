package org.fugacity.pipeline.store;

import org.fugacity.lattice.GaugeLoops;

/**
 * Records that a configuration with this fingerprint held a segment's links, which saves reading it again.
 *
 * @param millis when it was read; of two records of one fingerprint the later holds
 */
public record ReadRecord(String fingerprint, long millis, GaugeLoops loops) {}
