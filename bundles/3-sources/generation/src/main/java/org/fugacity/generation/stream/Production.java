package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fugacity.api.Cell;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;

/**
 * A stream that gives configurations: which trajectories it saves, and which of those count. It saves from the end of
 * the warm-up that it began with, so that no later choice of what counts needs a field that was never saved.
 *
 * @param spacing the trajectories between those that it saves from now on
 */
record Production(MarkovChain chain, Ledger ledger, StreamSettings settings, int spacing) {
    Generator.Step step() {
        return new Generator.Step(chain.name(), chain.remaining(), toSave(chain.total()), chain.total());
    }

    /** How many it has yet to save up to a trajectory. */
    private int toSave(int last) {
        int next = Math.max(chain.checkpoint().trajectories() + 1, ledger.lastSaved() + spacing);
        return next > last ? 0 : (last - next) / spacing + 1;
    }

    void advance(
            Supplier<GaugeField> start, BiConsumer<Path, GaugeField> writer, Team team, Generator.Progress progress) {
        var keeper = new MarkovChain.Keeper() {
            private int last;

            @Override
            public boolean offer(GaugeField links, int number) {
                // Where another process is ahead, its last saved trajectory is too, and nothing is written twice.
                if (number < ledger.lastSaved() + spacing) {
                    return false;
                }
                writer.accept(SavedConfiguration.file(chain.checkpoint().folder(), chain.name(), number), links);
                last = number;
                return true;
            }

            @Override
            public void saved() {
                ledger.saved(last - 1, last).forEach(progress::saved);
            }
        };
        chain.advance(start, team, keeper, progress);
    }

    List<Configuration> saved() {
        return ledger.saved(0, chain.total());
    }

    /** Of what it has made after its warm-up. */
    Diagnosis diagnosis() {
        List<HistoryRow> rows = chain.history();
        ImaginaryMu mu = chain.couplings().apply(rows).mu();
        return ledger.diagnosis(
                rows.size(),
                () -> new Diagnosis(
                        rows,
                        settings.warmUp(),
                        settings.skip(),
                        loops -> CentreSector.isStray(loops, chain.lattice(), mu)));
    }

    /** The last trajectory that does not count. */
    int cut() {
        return settings.warmUp()
                + settings.skip().fixed().orElseGet(() -> diagnosis().skipped());
    }

    /** Throws if the stream is stuck. */
    List<Configuration> counted(String subject) {
        diagnosis()
                .requireMoving(
                        subject, chain.remaining() == 0, chain.checkpoint().folder());
        return ledger.saved(cut(), chain.total());
    }

    /** How many will count, if the cut stays where it is. */
    int planned() {
        int cut = cut();
        return ledger.saved(cut, chain.total()).size() + toSave(chain.total()) - toSave(cut);
    }

    List<List<Cell>> cells() {
        int cut = cut();
        return chain.cells(number -> number <= cut ? "warm-up" : "production");
    }
}
