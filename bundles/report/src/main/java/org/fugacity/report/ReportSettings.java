package org.fugacity.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fugacity.api.Setting;

/** The settings of the analysis {@code report}. */
public record ReportSettings(
        @Setting(value = "tables to lay over the figures, in any form that the source table reads", orElse = "[]")
        List<Path> compare,

        @Setting(
                value = "what their columns hold where the headings do not tell, by heading or by position from 1",
                orElse = "{}")
        Map<String, String> columns,

        @Setting(value = "whether the hadron resonance gas is drawn under the data at low temperature", orElse = "true")
        boolean hadronGas) {
    public ReportSettings {
        compare = List.copyOf(compare);
        columns = Map.copyOf(columns);
    }
}
