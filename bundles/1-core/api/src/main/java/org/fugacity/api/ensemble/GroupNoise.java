package org.fugacity.api.ensemble;

import java.util.Map;
import org.fugacity.numerics.Powers;

/**
 * What more sources in one group of samples would remove.
 *
 * @param sources the fewest that a configuration has in this group
 * @param pressure for each c_nm, the share of its variance that would go if this group had no noise
 * @param interaction the same for each b_nm
 */
public record GroupNoise(String group, int sources, Map<Powers, Double> pressure, Map<Powers, Double> interaction) {
    public GroupNoise {
        pressure = Map.copyOf(pressure);
        interaction = Map.copyOf(interaction);
    }
}
