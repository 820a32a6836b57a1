package org.fugacity.pipeline.toys;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.work.Progress;

/** Tunes u0 in one step, then makes a configuration a trajectory in each stream. Its state is a count in a file a step. */
public record ToyGenerator(Settings settings, SourceContext context, List<String> log) implements Generator {
    public static final double TUNED_U0 = 0.875;
    /** So long a stream is slow on one thread, and so outlasts the short ones. */
    private static final int LONG_STREAM = 40;

    private static final String TUNING = "u0";

    record Settings(
            @Setting(value = "how many", orElse = "1") int streams,
            @Setting(value = "in each", orElse = "2") int trajectories) {}

    @Override
    public void findEarlierWork(List<Generator> all) {}

    @Override
    public void claimWork() {}

    @Override
    public List<StreamHistory> streamHistories() {
        return List.of();
    }

    @Override
    public Lattice lattice() {
        return World.LATTICE;
    }

    @Override
    public List<Configuration> configurations() {
        return streams()
                .flatMap(stream -> IntStream.range(0, done(stream))
                        .<Configuration>mapToObj(number -> new ToyConfiguration(
                                stream + "." + number,
                                context.seed().derive(stream).derive(number).key(),
                                0,
                                false)))
                .toList();
    }

    @Override
    public List<Step> pending() {
        return parameters().tuneU0()
                ? List.of(new Step(TUNING, 1))
                : streams()
                        .map(stream -> new Step(stream, settings.trajectories - done(stream)))
                        .filter(step -> step.trajectories() > 0)
                        .toList();
    }

    @Override
    public void advance(String step, Team team, Progress progress) {
        log.add(context.ensemble() + " " + step + " at u0 " + parameters().u0().orElse(0) + " on " + team.size());
        for (int next = done(step) + 1; next <= (step.equals(TUNING) ? 1 : settings.trajectories); next++) {
            Disk.publish(context.folder().resolve(step), Integer.toString(next));
            if (team.size() == 1 && settings.trajectories >= LONG_STREAM) {
                LockSupport.parkNanos(200_000_000);
            }
            progress.trajectoryDone();
            if (progress.shouldPause()) {
                return;
            }
        }
    }

    @Override
    public int plannedConfigurations() {
        return settings.streams * settings.trajectories;
    }

    @Override
    public Parameters parameters() {
        return done(TUNING) > 0 ? context.parameters().withU0(TUNED_U0) : context.parameters();
    }

    @Override
    public long memory() {
        return 1;
    }

    @Override
    public double estimateSeconds() {
        return 7200;
    }

    @Override
    public Table history() {
        return new Table(
                List.of("trajectory"),
                configurations().stream()
                        .map(one -> List.of(Cell.of(one.name())))
                        .toList());
    }

    private Stream<String> streams() {
        return IntStream.range(0, settings.streams).mapToObj(stream -> "stream-" + stream);
    }

    private int done(String step) {
        Path file = context.folder().resolve(step);
        return Files.exists(file) ? Integer.parseInt(World.text(file)) : 0;
    }
}
