package org.fugacity.lattice;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What kernels need to know of this processor. */
public final class Processor {
    private Processor() {}

    /** Without the instruction, Java emulates it a thousand times more slowly. */
    public static boolean hasFusedMultiplyAdd() {
        try {
            var hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot == null
                    || Boolean.parseBoolean(hotSpot.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | NoClassDefFoundError e) {
            return true; // Another JVM does not tell, and processors without it are rare.
        }
    }
}
