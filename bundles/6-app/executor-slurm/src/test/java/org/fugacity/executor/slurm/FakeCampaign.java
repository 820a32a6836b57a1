package org.fugacity.executor.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.command.Installation;
import org.fugacity.api.run.Campaign;
import org.fugacity.api.run.Round;
import org.fugacity.testing.RecordedNotices;

/** A campaign, and the installation that would run it. */
record FakeCampaign(Path out, Path executable, RecordedNotices notices, List<String> activities)
        implements Campaign, Installation {
    FakeCampaign(Path out, Path executable) {
        this(out, executable, new RecordedNotices(), new ArrayList<>());
    }

    Round round(List<Round.Task> tasks) {
        return round(Round.Kind.MEASUREMENT, tasks);
    }

    Round round(Round.Kind kind, List<Round.Task> tasks) {
        return new Queued(this, kind, tasks);
    }

    @Override
    public String name() {
        return "test";
    }

    @Override
    public List<String> plannerArguments() {
        return List.of("run", "--out", out.toString(), "--detach");
    }

    @Override
    public List<String> workerArguments(Path taskList) {
        return List.of("run", "--out", out.toString(), "--tasks", taskList.toString());
    }

    @Override
    public void refresh(String activity) {
        activities.add(activity);
    }

    @Override
    public Optional<Path> plugins() {
        return Optional.of(out.resolve("plug ins"));
    }

    @Override
    public String version() {
        return "0";
    }

    private record Queued(Campaign campaign, Kind kind, List<Round.Task> tasks) implements Round {
        @Override
        public void runHere() {
            throw new AssertionError("nothing may run on the login node");
        }
    }
}
