package org.fugacity.pipeline.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fugacity.api.InputException;
import org.fugacity.api.Require;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.NodeWriter;
import org.fugacity.pipeline.yaml.YamlReader;

/**
 * One decision of a campaign, for the trajectories from the end of the stage before. Stages are kept beside the streams.
 *
 * @param end the last trajectory of each stream, counting the warm-up
 * @param sources by the name of the estimator's part
 * @param terms the targets and the budget under which it was decided
 * @param promised the targets for which it was made long enough
 * @param forecast the core-hours in all that each target seemed to need before it
 */
public record Stage(
        int end,
        int every,
        Map<String, Integer> sources,
        String terms,
        List<String> promised,
        Map<String, Double> forecast) {
    private static final String FILE = "campaign.json";
    private static final int FORMAT = 1;

    record Contents(int format, List<Stage> stages) {
        Contents {
            Require.within("format", format, FORMAT, FORMAT);
        }
    }

    public Stage {
        Require.atLeast("every", every, 1);
    }

    /** Cut short, it promises nothing. */
    public Stage endingAt(int trajectory, String newTerms) {
        return new Stage(trajectory, every, sources, newTerms, List.of(), forecast);
    }

    static List<Stage> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            return RecordShape.of(Contents.class)
                    .bind(YamlReader.read(file), "campaign", new Inputs(folder))
                    .stages();
        } catch (InputException e) {
            throw new InputException(
                    e.problem(),
                    "This file tells the sources of each configuration. Put back a copy of it, or use the release that wrote it.",
                    e);
        }
    }

    static void write(Path folder, List<Stage> stages) {
        Disk.publish(
                folder.resolve(FILE),
                NodeWriter.json(Node.map()
                        .with("format", Node.number(FORMAT))
                        .with(
                                "stages",
                                Node.list(stages.stream().map(Stage::node).toList()))));
    }

    private Node node() {
        return Node.map()
                .with("end", Node.number(end))
                .with("every", Node.number(every))
                .with("sources", numbers(sources))
                .with("terms", terms)
                .with("promised", Node.texts(promised))
                .with("forecast", numbers(forecast));
    }

    private static Node numbers(Map<String, ? extends Number> numbers) {
        Node.Mapping node = Node.map();
        for (Map.Entry<String, Number> entry : new TreeMap<String, Number>(numbers).entrySet()) {
            node = node.with(entry.getKey(), Node.number(entry.getValue()));
        }
        return node;
    }
}
