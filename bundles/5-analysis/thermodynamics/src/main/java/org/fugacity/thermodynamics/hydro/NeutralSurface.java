package org.fugacity.thermodynamics.hydro;

import static org.fugacity.thermodynamics.hydro.HydroCell.DENSITY_UNIT;
import static org.fugacity.thermodynamics.hydro.HydroCell.ENERGY_UNIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;
import org.fugacity.thermodynamics.state.Inversion;
import org.fugacity.thermodynamics.state.Inversion.Solution;

/**
 * A pressure as a function of the energy and baryon densities, in GeV and fm, at n_S = 0 and n_Q = 0.4 n_B. It is solved
 * up to the densest isentrope within which all states are stable. Beyond that, the state on the isentrope at the same
 * energy is repeated. Ideal flow never crosses an isentrope, and the filled cells have its speed of sound, which is that
 * of stable matter.
 */
public final class NeutralSurface {
    /** n_Q/n_B. */
    static final double CHARGE_PER_BARYON = 0.4;

    /** s/n_B of the densest isentrope that is tried. It has mu_B/T near 4 in the plasma. */
    static final double DENSEST = 20;

    private static final int ISENTROPES = 40;
    /** The first energy of any grid lies above this many MeV. */
    private static final double COLDEST = 20;

    private static final double SCAN_STEP = 1.002;
    private static final double PRECISION = 1e-10;
    private static final HydroCell VACUUM = new HydroCell(0, 0, 0, 0, 0, 0, true);

    /** One of the energies, with rising baryon densities. */
    public record Row(double energy, List<Double> densities) {}

    private final JoinedPressure pressure;
    private final Inversion inversion;
    /** At each energy, the states from zero density up, evenly spaced in n_B/s. */
    private final SortedMap<Double, List<Solution>> isentropes = new TreeMap<>();

    private int lastStable = ISENTROPES;
    private Solution firstUnstable;

    public NeutralSurface(JoinedPressure pressure, List<Double> energies) {
        this.pressure = pressure;
        inversion = new Inversion(pressure::at, PRECISION);
        Solution scan = inversion.at(COLDEST, neutral(0));
        firstUnstable = scan;
        for (double energy :
                energies.stream().filter(e -> e > 0).sorted().distinct().toList()) {
            Team.stopIfInterrupted();
            while (pressure.isFit(scan) && scan.energy() < energy * ENERGY_UNIT) {
                scan = inversion.at(scan.temperature() * SCAN_STEP, neutral(0));
            }
            var states = new ArrayList<Solution>();
            Optional<Solution> next = Optional.of(scan).filter(pressure::isFit);
            while (next.isPresent() && states.size() <= lastStable) {
                next = inversion
                        .onIsentrope(energy * ENERGY_UNIT, neutral(states.size() / (ISENTROPES * DENSEST)), next.get())
                        .filter(pressure::isFit);
                next.ifPresent(states::add);
            }
            lastStable = Math.max(0, states.size() - 1);
            if (lastStable == 0) {
                firstUnstable = scan;
                return;
            }
            isentropes.put(energy, states);
        }
    }

    /** s/n_B of the isentrope beyond which cells are filled. It is infinite if there is none. */
    public double densestIsentrope() {
        return DENSEST * ISENTROPES / lastStable;
    }

    /**
     * The cells of each row. If one proves unstable, the edge retreats behind it and all are made again.
     *
     * @throws InputException if the pressure is not stable even near zero density
     */
    public List<List<HydroCell>> cells(List<Row> rows) {
        int before = lastStable;
        List<List<HydroCell>> cells = rows.stream().map(this::cells).toList();
        return lastStable == before ? cells : cells(rows);
    }

    private List<HydroCell> cells(Row row) {
        Team.stopIfInterrupted();
        if (lastStable < 1) {
            throw unstable(firstUnstable);
        }
        if (row.energy() == 0) {
            return Collections.nCopies(row.densities().size(), VACUUM);
        }
        List<Solution> states = Objects.requireNonNull(isentropes.get(row.energy()));
        var cells = new ArrayList<HydroCell>();
        Solution near = states.get(0);
        for (double density : row.densities()) {
            double baryons = density * DENSITY_UNIT;
            Solution edge = states.get(lastStable);
            if (baryons > edge.baryons()) {
                cells.add(HydroCell.of(edge).filling(row.energy(), density, CHARGE_PER_BARYON * density, 0));
                continue;
            }
            Optional<Solution> found = inversion
                    .atDensities(row.energy() * ENERGY_UNIT, neutral(baryons), near)
                    .filter(pressure::isFit);
            while (found.isEmpty() && states.get(lastStable).baryons() >= baryons) {
                if (--lastStable < 1) {
                    throw unstable(near);
                }
            }
            near = found.orElse(near);
            cells.add(HydroCell.of(near));
        }
        return cells;
    }

    private static double[] neutral(double baryons) {
        return new double[] {baryons, CHARGE_PER_BARYON * baryons, 0};
    }

    private InputException unstable(Solution state) {
        double sound = state.soundSquared();
        return new InputException(
                String.format(
                        Locale.ROOT,
                        "no hydrodynamics could run on this pressure: near %.0f MeV %s.",
                        state.temperature(),
                        sound > 0 && sound < JoinedPressure.FASTEST_SOUND
                                ? "its susceptibilities are not those of stable matter"
                                : String.format(Locale.ROOT, "it has c_s^2 = %.2f", sound)),
                state.temperature() <= pressure.joinStart()
                        ? "Give a whole list of hadrons, with baryons and strange ones."
                        : "Give data that are smooth in T and near the hadron gas at their cold end: a continuum limit, or more statistics. If the two lie far apart, lower gas-up-to.");
    }
}
