package org.fugacity.kernels.opencl;

import java.util.List;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.SiteValues;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Team;

/** A half field on a device: complex numbers by half index, colour and source. */
record DeviceField(Grid grid, Precision precision, Buffer buffer) implements HalfField {
    private static final double[] ZEROS = HalfField.all(0);

    @Override
    public void read(int halfIndex, double[] values) {
        readSites(halfIndex, halfIndex + 1, (site, read) -> System.arraycopy(read, 0, values, 0, REALS_PER_SITE));
    }

    @Override
    public void write(int halfIndex, double[] values) {
        writeSites(
                halfIndex,
                halfIndex + 1,
                Team.SERIAL,
                (site, written) -> System.arraycopy(values, 0, written, 0, REALS_PER_SITE));
    }

    @Override
    public void readSites(int from, int to, SiteValues reader) {
        new SiteTransfer(this).read(from, to, reader);
    }

    @Override
    public void writeSites(int from, int to, Team team, SiteValues writer) {
        new SiteTransfer(this).write(from, to, team, writer);
    }

    @Override
    public void clear() {
        grid.launch(precision, "clear", Arguments.of(buffer).and(grid.rows()));
    }

    @Override
    public void set(double[] a, HalfField x) {
        combine(a, x, ZEROS);
    }

    @Override
    public void combine(double[] a, HalfField x, double[] b) {
        grid.launch(
                precision,
                x.precision() == precision ? "combine" : "combine_other",
                Arguments.of(buffer, grid.bufferOf(x, x.precision()))
                        .andFactors(precision, a, ZEROS, b)
                        .and(grid.rows()));
    }

    @Override
    public double[] advance(HalfField x, double[] alpha, HalfField r, double[] beta) {
        Arguments arguments = Arguments.of(buffer, grid.bufferOf(x, precision), grid.bufferOf(r, precision))
                .andRows(precision, alpha, beta, ZEROS)
                .and(grid.rows());
        return grid.sums(precision, "advance", arguments, 1);
    }

    @Override
    public Overlap dot(HalfField x) {
        Arguments arguments = Arguments.of(buffer, grid.bufferOf(x, precision)).and(grid.rows());
        return grid.overlaps(precision, "overlap", arguments, 1).get(0);
    }

    @Override
    public ComplexMatrix overlaps(List<HalfField> basis) {
        return new ModeProducts(grid, this, basis).overlaps();
    }

    @Override
    public void addProduct(List<HalfField> basis, ComplexMatrix c) {
        new ModeProducts(grid, this, basis).addProduct(c);
    }

    @Override
    public void close() {
        buffer.close();
    }
}
