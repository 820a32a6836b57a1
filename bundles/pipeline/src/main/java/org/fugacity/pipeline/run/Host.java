package org.fugacity.pipeline.run;

import java.util.function.Supplier;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.results.Versions;
import org.fugacity.pipeline.study.Machine;

/** Where runs take place: what is installed, and what a process may use. */
public record Host(Registry registry, Machine machine, Supplier<Versions> versions) {}
