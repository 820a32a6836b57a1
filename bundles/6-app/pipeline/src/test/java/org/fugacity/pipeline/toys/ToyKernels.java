package org.fugacity.pipeline.toys;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.SiteValues;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;

/** Kernels for quarks that do not hop and have one number a source, so that M = am. */
record ToyKernels(List<Device> devices) implements Kernels {
    @Override
    public long deviceMemory(Lattice lattice) {
        return devices.isEmpty() ? 0 : 1 << 20;
    }

    @Override
    public List<Device> devices(List<Integer> numbers, long mostMemory) {
        return devices;
    }

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public Dirac load(QuarkLinks links, Team team) {
        return new Still(links.lattice(), () -> {});
    }

    @Override
    public long memory(Lattice lattice) {
        return GaugeField.bytes(lattice);
    }

    @Override
    public long multiplyAddBurst() {
        throw new UnsupportedOperationException();
    }

    record Still(Lattice lattice, Runnable onClose) implements Dirac {
        @Override
        public void close() {
            onClose.run();
        }

        @Override
        public Workspace workspace(Team team) {
            return new Pool(lattice, team);
        }

        @Override
        public double[] hop(
                Parity to, HalfField out, double[] a, HalfField in, double[] b, HalfField plus, double[] c) {
            out.combine(b, plus, c);
            return out.norm2();
        }

        @Override
        public void addTimeHops(Parity to, HalfField out, double[] weights, HalfField in) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Overlap> timeOverlaps(Parity to, HalfField left, HalfField in) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Optional<Dirac> du0() {
            return Optional.empty();
        }
    }

    private record Pool(Lattice lattice, Team team) implements Workspace {
        @Override
        public HalfField take(Precision precision) {
            return new Numbers();
        }
    }

    private static final class Numbers implements HalfField {
        private final double[] values = new double[SOURCES];

        @Override
        public Precision precision() {
            return Precision.DOUBLE;
        }

        @Override
        public void read(int halfIndex, double[] into) {
            System.arraycopy(values, 0, into, 0, SOURCES);
        }

        @Override
        public void write(int halfIndex, double[] from) {
            System.arraycopy(from, 0, values, 0, SOURCES);
        }

        @Override
        public void readSites(int from, int to, SiteValues reader) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void writeSites(int from, int to, Team team, SiteValues writer) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void clear() {
            Arrays.fill(values, 0);
        }

        @Override
        public void set(double[] a, HalfField x) {
            combine(a, x, HalfField.all(0));
        }

        @Override
        public void combine(double[] a, HalfField x, double[] b) {
            Arrays.setAll(values, s -> a[s] * ((Numbers) x).values[s] + b[s] * values[s]);
        }

        @Override
        public Overlap dot(HalfField x) {
            var product = new Overlap();
            Arrays.setAll(product.real(), s -> values[s] * ((Numbers) x).values[s]);
            return product;
        }

        @Override
        public double[] advance(HalfField x, double[] alpha, HalfField r, double[] beta) {
            throw new UnsupportedOperationException();
        }

        @Override
        public ComplexMatrix overlaps(List<HalfField> basis) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void addProduct(List<HalfField> basis, ComplexMatrix c) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void close() {}
    }
}
