package org.fugacity.continuum;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.lines.Grid;

/** The settings of {@code continuum}. */
public record ContinuumSettings(
        @Setting("the temperatures of the limit in MeV; by default round values within the range of every Nt")
        Optional<Grid> temperature,

        @Setting(value = "the time extents that take part; by default all", orElse = "[]")
        List<Integer> nt,

        @Setting(
                value = "of the polynomial in 1/Nt^2, from 1 to 3; auto takes the lowest that the data allows",
                orElse = "auto")
        Count degree) {
    static final int HIGHEST_DEGREE = 3;

    public ContinuumSettings {
        nt = List.copyOf(nt);
        degree.fixed().ifPresent(value -> Require.within("degree", value, 1, HIGHEST_DEGREE));
    }
}
