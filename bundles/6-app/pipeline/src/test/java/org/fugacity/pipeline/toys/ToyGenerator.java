package org.fugacity.pipeline.toys;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Count;
import org.fugacity.api.LazyList;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.StreamHealth;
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
    private static final String LENGTH = "length";

    record Settings(
            @Setting(value = "how many", orElse = "1") int streams,
            @Setting(value = "in each", orElse = "2") int trajectories,

            @Setting(value = "every so many files", orElse = "1")
            int keep,

            @Setting(value = "the first so many", orElse = "0")
            int skip) {}

    @Override
    public void findEarlierWork(List<Generator> all) {}

    @Override
    public void claimWork() {}

    @Override
    public List<StreamHistory> streamHistories(List<Configuration> reduced) {
        return List.of();
    }

    @Override
    public Path folder() {
        return context.folder();
    }

    @Override
    public boolean removesFiles() {
        return settings.keep != 1;
    }

    @Override
    public boolean isKept(Configuration configuration) {
        return settings.keep > 0 && ((ToySaved) configuration).number() % settings.keep == 0;
    }

    @Override
    public int warmUp() {
        return 0;
    }

    @Override
    public int trajectories() {
        return done(LENGTH) > 0 ? done(LENGTH) : settings.trajectories;
    }

    @Override
    public int askedTrajectories() {
        return settings.trajectories;
    }

    @Override
    public Count every() {
        return Count.of(1);
    }

    @Override
    public int spacing() {
        return 1;
    }

    @Override
    public void extend(int trajectories, int spacing) {
        Disk.publish(context.folder().resolve(LENGTH), Integer.toString(trajectories));
    }

    @Override
    public double coreSeconds() {
        return streams().stream().mapToInt(this::done).sum();
    }

    @Override
    public double secondsPerTrajectory() {
        return 1;
    }

    @Override
    public List<StreamHealth> health() {
        return streams().stream()
                .map(stream ->
                        new StreamHealth(stream, done(stream), 0, 0.8, 2, 1, 0.1, StreamHealth.Status.THERMALISED))
                .toList();
    }

    @Override
    public List<String> doubts() {
        return List.of();
    }

    @Override
    public void release(Configuration configuration) {
        Disk.discard(((ToySaved) configuration).file());
    }

    @Override
    public Lattice lattice() {
        return World.LATTICE;
    }

    @Override
    public List<Configuration> configurations() {
        return streams().stream()
                .flatMap(stream -> saved(stream).stream().skip(settings.skip))
                .toList();
    }

    @Override
    public List<Configuration> saved(String stream) {
        return LazyList.of(stream.equals(TUNING) ? 0 : done(stream), index -> saved(stream, index + 1));
    }

    private ToySaved saved(String stream, int number) {
        return new ToySaved(
                context.folder(), stream, number, context.seed().derive(stream).derive(number));
    }

    @Override
    public List<Step> pending() {
        return parameters().tuneU0()
                ? List.of(new Step(TUNING, 1, 0, 1))
                : streams().stream()
                        .map(stream -> new Step(
                                stream, trajectories() - done(stream), trajectories() - done(stream), trajectories()))
                        .filter(step -> step.trajectories() > 0)
                        .toList();
    }

    @Override
    public void advance(String step, Team team, Progress progress) {
        log.add(context.ensemble() + " " + step + " at u0 " + parameters().u0().orElse(0) + " on " + team.size());
        for (int next = done(step) + 1; next <= (step.equals(TUNING) ? 1 : trajectories()); next++) {
            if (!step.equals(TUNING)) {
                Disk.publish(saved(step, next).file(), false, out -> {});
            }
            byte[] count = Integer.toString(next).getBytes(StandardCharsets.UTF_8);
            Disk.publish(context.folder().resolve(step), false, out -> out.write(count));
            if (team.size() == 1 && settings.trajectories >= LONG_STREAM) {
                LockSupport.parkNanos(200_000_000);
            }
            saved(step).stream().skip(next - 1).forEach(progress::saved);
            progress.trajectoryDone();
            if (progress.shouldPause()) {
                return;
            }
        }
    }

    @Override
    public int plannedConfigurations() {
        return settings.streams * trajectories();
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

    @Override
    public List<String> streams() {
        return IntStream.range(0, settings.streams)
                .mapToObj(stream -> "stream-" + stream)
                .toList();
    }

    private int done(String step) {
        Path file = context.folder().resolve(step);
        return Files.exists(file) ? Integer.parseInt(World.text(file)) : 0;
    }
}
