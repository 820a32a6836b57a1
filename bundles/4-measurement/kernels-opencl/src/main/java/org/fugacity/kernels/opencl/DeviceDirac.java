package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.all;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.quark.CgIterations;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;

/** The hopping term on a device. */
record DeviceDirac(Grid grid, DeviceLinks links, Optional<Dirac> du0) implements Dirac {
    static DeviceDirac load(Queue queue, QuarkLinks links) {
        DeviceMemory.Owner memory = queue.memory.newOwner();
        try {
            var grid = new Grid(queue, memory, links.lattice());
            return new DeviceDirac(
                    grid,
                    new DeviceLinks(grid, links.hops()),
                    links.du0().map(hops -> new DeviceDirac(grid, new DeviceLinks(grid, hops), Optional.empty())));
        } catch (RuntimeException e) {
            memory.close();
            throw e;
        }
    }

    @Override
    public Lattice lattice() {
        return grid.lattice;
    }

    @Override
    public Workspace workspace(Team team) {
        return new Fields(grid, team);
    }

    @Override
    public void hop(Parity to, HalfField out, double a, HalfField in, double b, HalfField plus, double c) {
        grid.launch(out.precision(), "hop", hopArguments(to, out, all(a), in, all(b), plus, all(c)));
    }

    @Override
    public double[] hop(Parity to, HalfField out, double[] a, HalfField in, double[] b, HalfField plus, double[] c) {
        return grid.sums(out.precision(), "hop_with_norm", hopArguments(to, out, a, in, b, plus, c), 1);
    }

    private Arguments hopArguments(
            Parity to, HalfField out, double[] a, HalfField in, double[] b, HalfField plus, double[] c) {
        Precision precision = out.precision();
        return fields(out, in)
                .and(grid.bufferOf(plus, precision))
                .andFactors(precision, a, b, c)
                .and(links.onto(to, precision));
    }

    @Override
    public void addTimeHops(Parity to, HalfField out, double[] weights, HalfField in) {
        Precision precision = out.precision();
        grid.launch(
                precision,
                "add_time_hops",
                fields(out, in)
                        .andRows(precision, Arrays.copyOf(weights, HalfField.SOURCES), all(0), all(0))
                        .and(links.onto(to, precision)));
    }

    @Override
    public List<Overlap> timeOverlaps(Parity to, HalfField left, HalfField in) {
        Precision precision = left.precision();
        return grid.overlaps(
                precision, "time_overlaps", fields(left, in).and(links.onto(to, precision)), TIME_HOPS.size());
    }

    private Arguments fields(HalfField first, HalfField second) {
        return Arguments.of(grid.bufferOf(first, first.precision()), grid.bufferOf(second, first.precision()));
    }

    @Override
    public Optional<CgIterations> cgIterations() {
        return Optional.of(new DeviceIterations(grid, links));
    }

    @Override
    public void close() {
        grid.memory.close();
    }

    private record Fields(Grid grid, Team team) implements Workspace {
        @Override
        public Lattice lattice() {
            return grid.lattice;
        }

        @Override
        public HalfField take(Precision precision) {
            return new DeviceField(grid, precision, grid.memory.take(precision.halfFieldBytes(grid.lattice)));
        }
    }
}
