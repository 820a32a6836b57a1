package org.fugacity.pipeline.run;

import java.time.Duration;
import java.util.List;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.spec.PipelineSpec;
import org.fugacity.pipeline.spec.SpecReader;
import org.fugacity.pipeline.store.FirstEstimator;
import org.fugacity.pipeline.study.RunContext;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.toys.World;
import org.fugacity.pipeline.work.Progress;
import org.fugacity.testing.RecordedNotices;

/** Opens the plain pipeline without running it. */
final class Studies {
    private Studies() {}

    static Study open(World world, String... overrides) {
        var notices = new RecordedNotices();
        PipelineSpec spec = SpecReader.read(
                world.request(World.PIPELINE).pipeline(),
                List.of(overrides),
                FirstEstimator.read(world.out(), notices),
                world.registry,
                notices);
        var plugins =
                new Plugins(world.registry, spec.inputs(), Duration.ZERO, new Progress(world.listener(), notices));
        return new Study(
                spec, new RunContext(spec.settings(), world.out(), world.machine, world.registry, plugins, notices));
    }
}
