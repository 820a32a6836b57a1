package org.fugacity.kernels.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.fugacity.api.InputException;
import org.junit.jupiter.api.Test;

class DeviceChoiceTest {
    private static final DeviceInfo PROCESSOR = new DeviceInfo(0, 0, 0, "processor", true, true, 1, 1);
    private static final DeviceInfo FIRST = new DeviceInfo(1, 0, 0, "first", false, true, 1, 1);
    private static final DeviceInfo SECOND = new DeviceInfo(2, 0, 0, "second", false, true, 1, 1);
    private static final List<DeviceInfo> NODE = List.of(PROCESSOR, FIRST, SECOND);

    private static Map<String, String> granted(int gpus) {
        return gpus == 0 ? Map.of("SLURM_JOB_ID", "7") : Map.of("SLURM_JOB_ID", "7", "SLURM_GPUS_ON_NODE", "" + gpus);
    }

    private static void assertRefused(
            String text, List<DeviceInfo> all, List<Integer> numbers, Map<String, String> env) {
        String message = assertThrows(InputException.class, () -> DeviceChoice.of(all, numbers, env))
                .getMessage();
        assertTrue(message.contains(text), message);
    }

    @Test
    void everyGpuIsTakenAndAProcessorOnlyWhereThereIsNone() {
        assertEquals(List.of(FIRST, SECOND), DeviceChoice.of(NODE, List.of(), Map.of()));
        assertEquals(List.of(PROCESSOR), DeviceChoice.of(List.of(PROCESSOR), List.of(), Map.of()));
        assertEquals(List.of(SECOND, PROCESSOR), DeviceChoice.of(NODE, List.of(2, 0, 2), Map.of()));
    }

    @Test
    void whatIsMissingIsNamed() {
        assertRefused("finds no device", List.of(), List.of(), Map.of());
        assertRefused("device 1 (first), device 2 (second)", NODE, List.of(3), Map.of());
        var laptop = new DeviceInfo(1, 0, 0, "laptop", false, false, 1, 1);
        assertRefused("device 1 (laptop) has no double precision", List.of(PROCESSOR, laptop), List.of(), Map.of());
    }

    @Test
    void aSlurmJobUsesOnlyWhatItWasGranted() {
        assertEquals(List.of(FIRST, SECOND), DeviceChoice.of(NODE, List.of(), granted(2)));
        assertRefused("granted this job 1 of", NODE, List.of(), granted(1));
        assertRefused("granted this job 1 of", NODE, List.of(1), granted(1));
        assertRefused("setting gpus", NODE, List.of(), granted(0));
        assertRefused("before you submit", List.of(PROCESSOR), List.of(), granted(1));
        assertEquals(List.of(FIRST), DeviceChoice.of(NODE, List.of(1), granted(0)));
    }
}
