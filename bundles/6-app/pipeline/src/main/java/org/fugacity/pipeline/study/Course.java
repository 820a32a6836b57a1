package org.fugacity.pipeline.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.yaml.Node;

/** The stages of a generated ensemble, as its folder had them when it was last planned. None if it was never steered. */
public final class Course {
    private final Generator generator;
    private final Estimation estimation;
    private final Leeway leeway;
    private volatile List<Stage> stages = List.of();

    Course(Generator generator, Estimation estimation, Node.Mapping estimatorSettings) {
        this.generator = generator;
        this.estimation = estimation;
        this.leeway = Leeway.of(generator.every().isAuto(), estimation, estimatorSettings);
    }

    void refresh() {
        stages = Stage.read(generator.folder());
    }

    public Generator generator() {
        return generator;
    }

    public Leeway leeway() {
        return leeway;
    }

    public List<Stage> stages() {
        return stages;
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    public void add(Stage stage) {
        after(stages, stage);
    }

    public void replaceLast(Stage stage) {
        after(stages.subList(0, stages.size() - 1), stage);
    }

    /** The stage is on the disk before its first trajectory can be made. */
    private void after(List<Stage> earlier, Stage stage) {
        var all = new ArrayList<>(earlier);
        all.add(stage);
        Stage.write(generator.folder(), all);
        stages = List.copyOf(all);
        generator.extend(stage.end() - generator.warmUp(), stage.every());
    }

    public Optional<Stage> stageOf(Configuration configuration) {
        int trajectory = configuration.trajectory().orElse(0);
        return stages.stream()
                .filter(stage -> trajectory <= stage.end())
                .findFirst()
                .or(() -> stages.stream().reduce((earlier, later) -> later));
    }

    /** What the pipeline fixes holds in every stage. */
    public List<Integer> sources(Stage stage) {
        var sources = new ArrayList<>(estimation.firstSources());
        for (int part : leeway.parts()) {
            Integer chosen = stage.sources().get(estimation.parts().get(part).name());
            if (chosen != null) {
                sources.set(part, leeway.nearest(part, chosen));
            }
        }
        return List.copyOf(sources);
    }
}
