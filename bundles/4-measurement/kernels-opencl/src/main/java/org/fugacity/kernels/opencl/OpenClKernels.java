package org.fugacity.kernels.opencl;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.kernels.layout.Sites;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Kernels on OpenCL devices. The service exists on any machine, and looks for a driver only when it is used. */
@Component(
        service = Kernels.class,
        property = {Plugin.NAME + "=" + Kernels.OPENCL, "service.ranking:Integer=-10"})
public final class OpenClKernels implements Kernels, AutoCloseable {
    /** For callers that choose no device. */
    private @Nullable OpenClDevice standard;

    @Override
    public String name() {
        return OPENCL;
    }

    @Override
    public Dirac load(QuarkLinks links, Team team) {
        return standard().load(links);
    }

    @Override
    public long memory(Lattice lattice) {
        Sites.requireMeasurable(lattice);
        // The second term is a field on its way to or from the device.
        return Sites.smearingBytes(lattice)
                + Math.min(SiteTransfer.MOST_BYTES, Precision.DOUBLE.halfFieldBytes(lattice));
    }

    @Override
    public long deviceMemory(Lattice lattice) {
        return DeviceLinks.bytes(lattice) + Grid.bytes(lattice);
    }

    @Override
    public List<Device> devices(List<Integer> numbers, long mostMemory) {
        return choose(numbers).stream()
                .<Device>map(info -> new OpenClDevice(info, mostMemory))
                .toList();
    }

    @Override
    public long multiplyAddBurst() {
        return standard().multiplyAddBurst();
    }

    private static List<DeviceInfo> choose(List<Integer> numbers) {
        return DeviceChoice.of(Driver.devices(), numbers, System.getenv());
    }

    private synchronized OpenClDevice standard() {
        if (standard == null) {
            standard = new OpenClDevice(choose(List.of()).get(0), Long.MAX_VALUE);
        }
        return standard;
    }

    @Deactivate
    @Override
    public synchronized void close() {
        if (standard != null) {
            standard.close();
            standard = null;
        }
    }
}
