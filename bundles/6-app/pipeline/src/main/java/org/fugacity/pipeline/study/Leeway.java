package org.fugacity.pipeline.study;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.api.quark.Estimator;
import org.fugacity.pipeline.yaml.Node;

/**
 * What the pipeline leaves to a campaign.
 *
 * @param spacing whether it chooses the trajectories between measurements
 * @param fewest sources of any part, so that each half of them still gives unbiased products
 * @param most sources, by the index of each part for which it chooses them
 */
public record Leeway(boolean spacing, int fewest, Map<Integer, Integer> most) {
    private static final String KEY = "sources";

    /** Where the estimator has no cap of its own. */
    private static final int MOST_FACTOR = 16;

    /** The sources of a part are fixed by a number under {@code sources}, or under PART-sources. */
    static Leeway of(boolean spacing, Estimation estimation, Node.Mapping settings) {
        int fewest = (2 * (estimation.order() + 1) + SOURCES - 1) / SOURCES * SOURCES;
        var most = new TreeMap<Integer, Integer>();
        for (int index = 0; index < estimation.parts().size(); index++) {
            Estimator.Part part = estimation.parts().get(index);
            Estimator.Sources sources = part.sources().orElse(new Estimator.Sources(0, 0, 0));
            boolean given = Stream.of(KEY, part.name() + "-" + KEY)
                    .anyMatch(key -> settings.get(key).isPresent());
            int cap = sources.first() < sources.most() ? sources.most() : given ? 0 : MOST_FACTOR * sources.first();
            if (cap >= fewest) {
                most.put(index, cap);
            }
        }
        return new Leeway(spacing, fewest, most);
    }

    public List<Integer> parts() {
        return most.keySet().stream().sorted().toList();
    }

    /** The allowed number of sources that comes nearest. */
    public int nearest(int part, int sources) {
        return Math.min(most.getOrDefault(part, sources), Math.max(fewest, sources));
    }
}
