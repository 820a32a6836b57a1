package org.fugacity.pipeline.study;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Kernels;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.spec.RunSettings;
import org.fugacity.text.NumberText;

/** The devices of a run with {@code kernels: opencl}. A run that measures nothing in this process needs none. */
public final class Devices {
    /** What is planned for where the devices cannot be seen. Few GPUs of a cluster have less. */
    private static final long ASSUMED_MEMORY = 16L << 30;

    private final RunSettings settings;
    private final Plugins plugins;
    private final Notices notices;
    private final Set<String> said = new HashSet<>();

    public Devices(RunSettings settings, Plugins plugins, Notices notices) {
        this.settings = settings;
        this.plugins = plugins;
        this.notices = notices;
    }

    public boolean areUsed() {
        return settings.kernels() == RunSettings.KernelKind.OPENCL;
    }

    /** Whether the run counts on being given GPUs. With the key devices it takes what it names. */
    boolean needGpus() {
        return areUsed() && settings.devices().isEmpty();
    }

    /**
     * The caller closes those that it uses.
     *
     * @throws InputException if there are none, or one is unfit
     */
    public List<Device> open() {
        List<Device> devices = find();
        if (settings.devices().isEmpty() && !devices.get(0).isGpu()) {
            once(
                    notices::warn,
                    "OpenCL finds no GPU, so the run uses " + devices.get(0).name()
                            + ", which is the processor. The vector kernels are many times faster on it; give devices: ["
                            + devices.get(0).number() + "] if this is meant.");
        }
        return devices;
    }

    private List<Device> find() {
        return plugins.awaitKernels(Kernels.OPENCL).worker().devices(settings.devices(), givenMemory());
    }

    private long givenMemory() {
        return settings.deviceMemory().map(size -> (long) (size * 0x1p30)).orElse(Long.MAX_VALUE);
    }

    private static Device smallest(List<Device> devices) {
        return devices.stream().min(Comparator.comparingLong(Device::memory)).orElseThrow();
    }

    /** The memory for which the numbers of low modes are chosen. */
    long plannedMemory(boolean areHere) {
        if (areHere) {
            try {
                return smallest(find()).memory();
            } catch (InputException none) {
                // Told by requireRoom or the forecast, if there is anything to measure.
            }
        } else if (settings.deviceMemory().isEmpty()) {
            once(
                    notices::note,
                    "The cluster's GPUs are taken to have " + NumberText.bytes(ASSUMED_MEMORY)
                            + " each. The key device-memory says otherwise.");
        }
        return settings.deviceMemory().isPresent() ? givenMemory() : ASSUMED_MEMORY;
    }

    /** Refuses work that is too large. Devices that are not here are known only by the key device-memory. */
    public void requireRoom(long bytes, String work, boolean areHere) {
        if (!areUsed()) {
            return;
        }
        String which = "device-memory allows";
        long room = givenMemory();
        if (areHere) {
            Device device = smallest(open());
            which = device.memory() == room ? which : device.name() + " has";
            room = device.memory();
        }
        if (bytes > room) {
            throw new InputException(
                    work + " needs " + NumberText.bytes(bytes) + " on a device, but " + which + " "
                            + NumberText.bytes(room),
                    "Use fewer low modes, a larger device, or kernels: auto.");
        }
    }

    private synchronized void once(Consumer<String> channel, String message) {
        if (said.add(message)) {
            channel.accept(message);
        }
    }
}
