package org.fugacity.generation.stream;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fugacity.api.Cell;
import org.fugacity.api.LazyList;
import org.fugacity.api.RunException;
import org.fugacity.api.source.Generator;
import org.fugacity.generation.dynamics.Couplings;
import org.fugacity.generation.dynamics.Proposal;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/**
 * One Markov stream. Trajectory n is a function of the seed, n, and the links and history before it, all of which the
 * checkpoint holds; so stopping and going on changes nothing.
 *
 * @param warmUp the trajectories in which it may be tuned and need not be exact
 * @param total the trajectories, warm-up included
 * @param couplings those of the trajectory after a history
 */
record MarkovChain(
        String name,
        Checkpoint checkpoint,
        Lattice lattice,
        Method method,
        int warmUp,
        int total,
        Seed seed,
        Function<List<HistoryRow>, Couplings> couplings) {
    /** The trajectories that a cold or hot start needs to come near equilibrium. */
    private static final int SETTLING = 10;

    /** As far as it has been made and is wanted. */
    List<HistoryRow> history() {
        List<HistoryRow> rows = checkpoint.history();
        return rows.subList(0, Math.min(total, rows.size()));
    }

    /** What becomes of a chain's fields. */
    interface Keeper {
        /** Saves the field if it is due, and says whether it was. The checkpoint has not passed it yet. */
        boolean offer(GaugeField links, int number);

        /** The checkpoint has passed a field that was saved. */
        default void saved() {}
    }

    /** Its rows of history.csv. The phase is named from a trajectory's number. */
    List<List<Cell>> cells(IntFunction<String> phase) {
        List<HistoryRow> rows = history();
        double length = method.numerics().length();
        return LazyList.of(rows.size(), k -> rows.get(k).cells(name, k + 1, phase.apply(k + 1), length));
    }

    int remaining() {
        return Math.max(0, total - checkpoint.trajectories());
    }

    /** Makes the remaining trajectories. Whenever another process has got further, this one goes on from there. */
    void advance(Supplier<GaugeField> start, Team team, Keeper keeper, Generator.Progress progress) {
        if (remaining() == 0) {
            return;
        }
        Updater updater = method.updater(lattice, team);
        Supplier<Checkpoint.State> stored =
                () -> checkpoint.read(lattice).orElseGet(() -> new Checkpoint.State(checkpoint.empty(), start.get()));
        Checkpoint.State state = stored.get();
        while (state.history().size() < total) {
            Checkpoint.State next = next(state, updater, team, keeper);
            boolean first = checkpoint.advanceTo(next);
            state = first ? next : stored.get();
            if (first && next.history().get(next.history().size() - 1).saved()) {
                keeper.saved();
            }
            progress.trajectoryDone();
            if (progress.shouldPause()) {
                return;
            }
        }
    }

    private Checkpoint.State next(Checkpoint.State state, Updater updater, Team team, Keeper keeper) {
        long began = System.nanoTime();
        History history = state.history();
        int number = history.size() + 1;
        GaugeField links = state.links();
        GaugeLoops loops = history.isEmpty()
                ? GaugeLoops.of(links, team)
                : history.get(history.size() - 1).loops();
        Seed own = seed.derive(number);
        Couplings now = couplings.apply(history);
        int steps = method.steps(lattice, warmUp, history);
        try {
            Proposal proposal = updater.propose(links, loops, now, steps, own);
            double deltaH = proposal.deltaH().orElse(Double.NaN);
            // Far from equilibrium the error has one sign, and the Metropolis step would hold the stream there.
            boolean settling = number <= Math.max(warmUp / 2, Math.min(warmUp, SETTLING));
            boolean accepted = proposal.deltaH().isEmpty()
                    || settling
                    || deltaH < -StrictMath.log(own.derive("metropolis").uniform(0));
            if (accepted) {
                links = proposal.links();
                loops = proposal.loops();
            }
            if (settling && CentreSector.isStray(loops, lattice, now.mu())) {
                links = CentreSector.turnedHome(links, loops, now.mu());
                loops = GaugeLoops.of(links, team);
            }
            double[] trinv = updater.dynamics().condensates(links, now, own.derive("condensates"));
            boolean saved = keeper.offer(links, number);
            float seconds = (System.nanoTime() - began) * 1e-9f * team.size();
            return new Checkpoint.State(
                    history.plus(new HistoryRow(
                            steps, now.u0(), accepted, deltaH, loops, trinv[0], trinv[1], saved, seconds)),
                    links);
        } catch (RunException e) {
            throw new RunException(
                    "the stream stopped in trajectory " + number + ", and keeps all before it: " + e.problem(),
                    e.remedy(),
                    e);
        }
    }
}
