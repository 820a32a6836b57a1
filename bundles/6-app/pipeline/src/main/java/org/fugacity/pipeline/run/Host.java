package org.fugacity.pipeline.run;

import java.util.Map;
import java.util.function.Supplier;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.study.Machine;

/** Where runs take place: what is installed, what a process may use, and the versions of the product and its parts by name. */
public record Host(Registry registry, Machine machine, Supplier<Map<String, String>> versions) {}
