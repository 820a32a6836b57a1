package org.fugacity.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Setting;

/** The settings of the analysis {@code report}. */
public record ReportSettings(
        @Setting(value = "tables to lay over the figures", orElse = "[]")
        List<Compared> compare,

        @Setting(value = "whether the hadron resonance gas is drawn under the data at low temperature", orElse = "true")
        boolean hadronGas) {
    public ReportSettings {
        compare = List.copyOf(compare);
    }

    /** A table to compare with. */
    public record Compared(
            @Setting("a file in any form that the source table reads")
            Path path,

            @Setting("its name in the legend; by default the file's")
            Optional<String> label,

            @Setting(
                    value = "what its columns hold where the headings do not tell, by heading or by position from 1",
                    orElse = "{}")
            Map<String, String> columns,

            @Setting("its mu_B/T, if that is not zero and the table does not say so")
            Optional<Double> muBaryon) {
        public Compared {
            columns = Map.copyOf(columns);
        }
    }
}
