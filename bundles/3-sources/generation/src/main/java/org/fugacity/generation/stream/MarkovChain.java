package org.fugacity.generation.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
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

    /** A stream is judged once it is complete. */
    Diagnosis diagnosis() {
        List<HistoryRow> rows = history();
        return new Diagnosis(rows.size() < total ? List.of() : rows.subList(warmUp, total), lattice);
    }

    /** The trajectories that do not count: the warm-up, and what still drifts after it. */
    int skipped() {
        return warmUp + diagnosis().unsettled();
    }

    List<HistoryRow> production() {
        return history().stream().skip(skipped()).toList();
    }

    /** Its rows of history.csv. The phase is named from a trajectory's number. */
    List<List<Cell>> cells(IntFunction<String> phase) {
        List<HistoryRow> rows = history();
        return IntStream.rangeClosed(1, rows.size())
                .mapToObj(number -> rows.get(number - 1)
                        .cells(
                                name,
                                number,
                                phase.apply(number),
                                method.numerics().length()))
                .toList();
    }

    int remaining() {
        return total - history().size();
    }

    /**
     * Makes the remaining trajectories. The keeper sees each field, with its number, before the checkpoint passes it.
     * Whenever another process has got further, this one goes on from there.
     */
    void advance(
            Supplier<GaugeField> start, Team team, ObjIntConsumer<GaugeField> keeper, Generator.Progress progress) {
        if (remaining() == 0) {
            return;
        }
        Updater updater = method.updater(lattice, team);
        Supplier<Checkpoint.State> stored =
                () -> checkpoint.read(lattice).orElseGet(() -> new Checkpoint.State(List.of(), start.get()));
        Checkpoint.State state = stored.get();
        while (state.history().size() < total) {
            Checkpoint.State next = next(state, updater, team);
            int number = next.history().size();
            if (checkpoint.trajectories() < number) {
                keeper.accept(next.links(), number);
            }
            state = checkpoint.advanceTo(next) ? next : stored.get();
            progress.trajectoryDone();
            if (progress.shouldPause()) {
                return;
            }
        }
    }

    private Checkpoint.State next(Checkpoint.State state, Updater updater, Team team) {
        var history = new ArrayList<>(state.history());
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
            if (settling && CentreSector.isComplex(loops, lattice)) {
                links = CentreSector.turnedReal(links, loops);
                loops = GaugeLoops.of(links, team);
            }
            double[] trinv = updater.dynamics().condensates(links, now, own.derive("condensates"));
            history.add(new HistoryRow(steps, now.u0(), accepted, deltaH, loops, trinv[0], trinv[1]));
            return new Checkpoint.State(history, links);
        } catch (RunException e) {
            throw new RunException(
                    "the stream stopped in trajectory " + number + ", and keeps all before it: " + e.problem(),
                    e.remedy(),
                    e);
        }
    }
}
