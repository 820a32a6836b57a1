package org.fugacity.thermodynamics.hydro;

import static org.fugacity.thermodynamics.hydro.HydroCell.DENSITY_UNIT;
import static org.fugacity.thermodynamics.hydro.HydroCell.ENERGY_UNIT;
import static org.fugacity.thermodynamics.hydro.HydroCell.MEV_PER_GEV;

import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;

/**
 * The grid of the NEOS-4D files. It is even in the temperature t and the potentials b, q and s, here in MeV, that an
 * ideal gas of gluons and three massless flavours would have at the same densities, to the first order in them. A slab
 * is all cells of one t. In it b runs fastest, then q and then s.
 */
public record Neos4dGrid(
        @Setting(value = "the energy density in GeV/fm^3 that the grid reaches", orElse = "2200")
        double highestEnergy,

        @Setting(value = "the step of t in MeV", orElse = "5")
        double tStep,

        @Setting(value = "the axis of baryon number", orElse = "{from: -200, to: 1400, step: 10}")
        Axis b,

        @Setting(value = "the axis of electric charge", orElse = "{from: -200, to: 200, step: 50}")
        Axis q,

        @Setting(value = "the axis of strangeness", orElse = "{from: -100, to: 500, step: 10}")
        Axis s) {
    /** e/t^4. */
    private static final double IDEAL_ENERGY = 19 * Math.PI * Math.PI / 12;

    /** Each takes 24 bytes of memory. */
    private static final double MOST_CELLS = 2e8;

    private static final double HIGHEST = 1e5;

    /** Zero is a node, so the ends are moved out to multiples of the step. */
    public record Axis(
            @Setting("the lowest value in MeV, zero or below")
            double from,

            @Setting("the highest value in MeV") double to,
            @Setting("from one value to the next") double step) {
        public Axis {
            Require.within("from", from, -HIGHEST, 0);
            Require.within("to", to, 1, HIGHEST);
            Require.within("step", step, 1, HIGHEST);
        }

        /** In steps from zero. */
        int lowest() {
            return (int) Math.floor(from / step);
        }

        int highest() {
            return (int) Math.ceil(to / step);
        }

        int size() {
            return highest() - lowest() + 1;
        }

        /** The whole steps within this length, but at least one. */
        int stepsIn(double length) {
            return (int) Math.max(1, length / step);
        }

        Axis coarser(int stride) {
            return new Axis(from, to, stride * step);
        }

        int clamp(int node) {
            return Math.max(lowest(), Math.min(highest(), node));
        }
    }

    /** A cell of a slab, in steps from zero density. */
    record Node(int b, int q, int s) {
        int distance() {
            return Math.max(Math.abs(b), Math.max(Math.abs(q), Math.abs(s)));
        }

        /** The neighbour on the way to zero density. */
        Node inner() {
            double share = 1 - 1.0 / distance();
            return new Node((int) Math.rint(share * b), (int) Math.rint(share * q), (int) Math.rint(share * s));
        }

        /** As far again beyond another. */
        Node mirroredAt(Node other) {
            return new Node(2 * other.b - b, 2 * other.q - q, 2 * other.s - s);
        }
    }

    public Neos4dGrid {
        Require.within("highest-energy", highestEnergy, 1, HIGHEST);
        Require.within("t-step", tStep, 1, 50);
        double cells = (double) slabs(highestEnergy, tStep) * b.size() * q.size() * s.size();
        if (cells > MOST_CELLS) {
            throw new SettingException(
                    "t-step",
                    "makes " + Math.round(cells / 1e6) + " million cells with b, q and s, and 200 million are the most",
                    "Give longer steps, or shorter ranges.");
        }
    }

    /** The cells that lie on n_S = 0 and n_Q = 0.4 n_B at each energy and each b, as far as the grid holds them. */
    public List<NeutralSurface.Row> neutralRows() {
        double ratio = NeutralSurface.CHARGE_PER_BARYON;
        double qPerB = (2 * ratio - 1) / (5 - ratio);
        double sPerB = (2 - ratio) / (5 - ratio);
        double most = Math.min(q.lowest() * q.step / qPerB, s.highest() * s.step / sPerB);
        return IntStream.range(1, slabs())
                .mapToObj(slab -> new NeutralSurface.Row(
                        energy(slab),
                        IntStream.rangeClosed(0, Math.min(b.highest(), (int) (most / b.step)))
                                .mapToObj(i -> i * b.step * t(slab) * t(slab) / (5 - ratio) / DENSITY_UNIT)
                                .toList()))
                .toList();
    }

    /** With steps so many times as long. It reaches at least as far. */
    Neos4dGrid coarser(Node stride) {
        return new Neos4dGrid(highestEnergy, tStep, b.coarser(stride.b), q.coarser(stride.q), s.coarser(stride.s));
    }

    int slabs() {
        return slabs(highestEnergy, tStep);
    }

    int slabSize() {
        return b.size() * q.size() * s.size();
    }

    double t(int slab) {
        return (slab + 1) * tStep;
    }

    /** In GeV/fm^3. */
    double energy(int slab) {
        return IDEAL_ENERGY * Math.pow(t(slab), 4) / ENERGY_UNIT;
    }

    /** n_B, n_Q and n_S in 1/fm^3. */
    double[] densities(int slab, Node node) {
        double unit = t(slab) * t(slab) / (3 * DENSITY_UNIT);
        double baryon = node.b * b.step;
        double charge = node.q * q.step;
        double strange = node.s * s.step;
        return new double[] {
            unit * (baryon - strange), unit * (2 * charge + strange), unit * (charge - baryon + 3 * strange)
        };
    }

    /** In the order of the files. */
    List<Node> nodes() {
        return IntStream.range(0, slabSize())
                .mapToObj(i -> new Node(
                        b.lowest() + i % b.size(),
                        q.lowest() + i / b.size() % q.size(),
                        s.lowest() + i / b.size() / q.size()))
                .toList();
    }

    /** The place in its slab of a node, or of the nearest that the grid has. */
    int place(Node node) {
        return ((s.clamp(node.s) - s.lowest()) * q.size() + q.clamp(node.q) - q.lowest()) * b.size()
                + b.clamp(node.b)
                - b.lowest();
    }

    /** The lowest b, q, s and t in GeV, their steps, and their numbers of intervals. */
    float[] header() {
        float[] header = new float[12];
        List<Axis> axes = List.of(b, q, s);
        for (int k = 0; k < axes.size(); k++) {
            Axis axis = axes.get(k);
            header[k] = (float) (axis.lowest() * axis.step / MEV_PER_GEV);
            header[4 + k] = (float) (axis.step / MEV_PER_GEV);
            header[8 + k] = axis.size() - 1;
        }
        header[3] = (float) (t(0) / MEV_PER_GEV);
        header[7] = (float) (tStep / MEV_PER_GEV);
        header[11] = slabs() - 1;
        return header;
    }

    private static int slabs(double highestEnergy, double tStep) {
        return (int) Math.ceil(Math.pow(highestEnergy * ENERGY_UNIT / IDEAL_ENERGY, 0.25) / tStep);
    }
}
