package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Team;
import org.fugacity.thermodynamics.state.Inversion;
import org.fugacity.thermodynamics.state.Inversion.Solution;

/**
 * A pressure as a function of the energy and baryon densities, in GeV and fm. It is solved up to the densest isentrope
 * within which all states are stable. Beyond that, the state on the isentrope at the same energy is repeated. Ideal
 * flow never crosses an isentrope, and the filled cells have its speed of sound, which is that of stable matter.
 */
public final class HydroEos {
    /** s/n_B of the densest isentrope that is tried. It has mu_B/T near 4 in the plasma. */
    private static final double DENSEST = 20;

    private static final int ISENTROPES = 40;
    /** QCD has c_s^2 below 1/3; noise in the data may add a little. */
    private static final double FASTEST_SOUND = 0.4;
    /** In a filled cell mu n_B is at most this share of e + p, so that the entropy stays positive. */
    private static final double MOST_OF_ENTHALPY = 0.95;
    /** The first energy of the grid lies above this many MeV. */
    private static final double COLDEST = 40;

    private static final double SCAN_STEP = 1.002;
    private static final double MEV_PER_GEV = 1000;
    /** From 1/fm^3 to MeV^3. */
    private static final double PER_VOLUME = Math.pow(Parameters.HBAR_C, 3);

    /** In GeV and fm. A filled cell is not a state of the pressure. */
    public record Cell(
            double pressure,
            double temperature,
            double muBaryon,
            double muCharge,
            double muStrangeness,
            boolean filled) {
        static final Cell VACUUM = new Cell(0, 0, 0, 0, 0, true);
    }

    /** One of the energies, with rising baryon densities. */
    public record Row(double energy, List<Double> densities) {}

    private final Inversion inversion;
    /** At each energy, the states from zero density up, evenly spaced in n_B/s. */
    private final SortedMap<Double, List<Solution>> isentropes = new TreeMap<>();

    private int lastStable = ISENTROPES;

    /** @throws InputException if the pressure is not stable even near zero density */
    public HydroEos(JoinedPressure pressure, List<Double> energies) {
        inversion = new Inversion(pressure::at, NeosTable.CHARGE_PER_BARYON);
        Solution scan = inversion.atZeroDensity(COLDEST);
        for (double energy :
                energies.stream().filter(e -> e > 0).sorted().distinct().toList()) {
            Team.stopIfInterrupted();
            while (isFit(scan) && scan.energy() < inMev(energy)) {
                scan = inversion.atZeroDensity(scan.temperature() * SCAN_STEP);
            }
            var states = new ArrayList<Solution>();
            Optional<Solution> next = Optional.of(scan).filter(HydroEos::isFit);
            while (next.isPresent() && states.size() <= lastStable) {
                next = inversion
                        .onIsentrope(inMev(energy), states.size() / (ISENTROPES * DENSEST), next.get())
                        .filter(HydroEos::isFit);
                next.ifPresent(states::add);
            }
            lastStable = states.size() - 1;
            if (lastStable < 1) {
                throw unstable(scan);
            }
            isentropes.put(energy, states);
        }
    }

    /** s/n_B of the isentrope beyond which cells are filled. */
    public double densestIsentrope() {
        return DENSEST * ISENTROPES / lastStable;
    }

    /** The cells of each row. If one proves unstable, the edge retreats behind it and all are made again. */
    public List<List<Cell>> cells(List<Row> rows) {
        int before = lastStable;
        List<List<Cell>> cells = rows.stream().map(this::cells).toList();
        return lastStable == before ? cells : cells(rows);
    }

    private List<Cell> cells(Row row) {
        Team.stopIfInterrupted();
        if (row.energy() == 0) {
            return Collections.nCopies(row.densities().size(), Cell.VACUUM);
        }
        List<Solution> states = Objects.requireNonNull(isentropes.get(row.energy()));
        var cells = new ArrayList<Cell>();
        Solution near = states.get(0);
        for (double density : row.densities()) {
            double baryons = density * PER_VOLUME;
            Solution edge = states.get(lastStable);
            if (baryons > edge.baryons()) {
                double mu = edge.potential(0) + NeosTable.CHARGE_PER_BARYON * edge.potential(1);
                double share = MOST_OF_ENTHALPY * (edge.energy() + edge.pressure()) / (mu * baryons);
                cells.add(cell(edge, Math.min(1, share), true));
                continue;
            }
            Optional<Solution> found =
                    inversion.atDensity(inMev(row.energy()), baryons, near).filter(HydroEos::isFit);
            while (found.isEmpty() && states.get(lastStable).baryons() >= baryons) {
                if (--lastStable < 1) {
                    throw unstable(near);
                }
            }
            near = found.orElse(near);
            cells.add(cell(near, 1, false));
        }
        return cells;
    }

    private static Cell cell(Solution state, double shareOfPotentials, boolean filled) {
        double scale = shareOfPotentials / MEV_PER_GEV;
        return new Cell(
                state.pressure() / inMev(1),
                state.temperature() / MEV_PER_GEV,
                state.potential(0) * scale,
                state.potential(1) * scale,
                state.potential(2) * scale,
                filled);
    }

    private static double inMev(double energy) {
        return energy * MEV_PER_GEV * PER_VOLUME;
    }

    private static boolean isFit(Solution state) {
        return state.isStable() && state.soundSquared() < FASTEST_SOUND;
    }

    private static InputException unstable(Solution state) {
        double sound = state.soundSquared();
        return new InputException(
                String.format(
                        Locale.ROOT,
                        "no hydrodynamics could run on this pressure: near %.0f MeV %s.",
                        state.temperature(),
                        sound > 0 && sound < FASTEST_SOUND
                                ? "its susceptibilities are not those of stable matter"
                                : String.format(Locale.ROOT, "it has c_s^2 = %.2f", sound)),
                "Give data that are smooth in T and near the hadron gas at their cold end: a continuum limit, or more statistics.");
    }
}
