package org.fugacity.kernels.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.fugacity.api.InputException;
import org.junit.jupiter.api.Test;
import org.lwjgl.opencl.CL10;

class DeviceChoiceTest {
    private static final DeviceInfo PROCESSOR = device(0, 0, "processor", CL10.CL_DEVICE_TYPE_CPU);
    private static final DeviceInfo FIRST = device(1, 1, "first", CL10.CL_DEVICE_TYPE_GPU);
    private static final DeviceInfo SECOND = device(2, 1, "second", CL10.CL_DEVICE_TYPE_GPU);
    private static final List<DeviceInfo> NODE = List.of(PROCESSOR, FIRST, SECOND);

    private static DeviceInfo device(int number, long platform, String model, long type) {
        return new DeviceInfo(number, platform, 0, model, type, false, true, 1, 1);
    }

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
        var laptop = new DeviceInfo(1, 0, 0, "laptop", CL10.CL_DEVICE_TYPE_GPU, true, false, 1, 1);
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

    @Test
    void anAcceleratorIsUsedOnlyByItsNumber() {
        DeviceInfo emulator = device(0, 2, "FPGA emulator", CL10.CL_DEVICE_TYPE_ACCELERATOR);
        assertEquals(List.of(FIRST), DeviceChoice.of(List.of(emulator, FIRST), List.of(), granted(1)));
        assertEquals(List.of(PROCESSOR), DeviceChoice.of(List.of(emulator, PROCESSOR), List.of(), Map.of()));
        assertEquals(List.of(emulator), DeviceChoice.of(List.of(emulator), List.of(0), Map.of()));
        assertRefused("no GPU, only device 0 (FPGA emulator)", List.of(emulator), List.of(), Map.of());
    }

    @Test
    void aCardThatTwoDriversOfferIsTakenOnceAndBeforeIntegratedGraphics() {
        var integrated = new DeviceInfo(0, 2, 0, "integrated", CL10.CL_DEVICE_TYPE_GPU, true, true, 100, 1);
        List<DeviceInfo> all = List.of(integrated, FIRST, device(2, 3, "first again", CL10.CL_DEVICE_TYPE_GPU));
        assertEquals(List.of(FIRST), DeviceChoice.of(all, List.of(), granted(1)));
    }

    @Test
    void fewerCardsThanGrantedAreNormal() {
        assertEquals(List.of(FIRST, SECOND), DeviceChoice.of(NODE, List.of(), granted(8)));
        assertEquals(
                List.of(FIRST, SECOND),
                DeviceChoice.of(NODE, List.of(), Map.of("SLURM_JOB_ID", "7", "SLURM_JOB_GPUS", "2,3")));
    }
}
