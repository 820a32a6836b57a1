package org.fugacity.pipeline.work;

import java.util.List;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.study.Machine;

/** Does a round's measurement jobs, and hands those that fail to its {@link JobFailures}. Thread-safe. */
interface Measurer extends AutoCloseable {
    /** On this part of the machine. However it ends, the finished units are saved. */
    void measure(List<MeasurementJob> jobs, Machine share);

    @Override
    default void close() {}
}
