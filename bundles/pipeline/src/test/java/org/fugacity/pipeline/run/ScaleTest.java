package org.fugacity.pipeline.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fugacity.api.run.Share;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.plan.Planner;
import org.fugacity.pipeline.plan.Portions;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.toys.ToyConfiguration;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaleTest {
    @Test
    void planOfAHundredThousandConfigurationsReadsNoneOfThem(@TempDir Path folder) {
        var world = new World(folder, 0);
        IntStream.range(0, 100_000)
                .forEach(number -> world.files.add(new ToyConfiguration("c" + number, number, 0, true)));
        Study study = Studies.open(world, "estimator.sources=500");
        Plan plan = new Planner(study).plan();
        assertEquals(6_400_000, plan.missing());
        assertEquals(
                plan.missing(),
                IntStream.rangeClosed(1, 3)
                        .mapToLong(index -> Portions.ofShard(new Share.Shard(index, 3), plan, study)
                                .missing())
                        .sum());
    }
}
