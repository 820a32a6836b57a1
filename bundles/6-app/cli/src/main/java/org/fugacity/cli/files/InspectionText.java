package org.fugacity.cli.files;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeReport;
import org.fugacity.numerics.Uncertain;
import org.fugacity.recorded.InfoText;
import org.fugacity.recorded.Recorded;

/** What {@code inspect} prints of a file. */
final class InspectionText {
    private static final ObjectMapper JSON = new ObjectMapper();

    private InspectionText() {}

    static String page(GaugeReport report) {
        GaugeHeader header = report.header();
        Checksum checksum = report.checksum();
        var lines = new ArrayList<>(List.of(
                InfoText.printable(report.file().toString()),
                line("format", header.format() + ", " + header.encoding()),
                line("dims", header.lattice().toString()),
                line(
                        "checksum",
                        checksum.status() + (checksum.stored().isEmpty() ? "" : " (" + checksum.stored() + ")")),
                line("plaquette", mean(report.plaquette(), header.plaquette())),
                line("link trace", mean(report.linkTrace(), header.linkTrace()))));
        String recorded = Recorded.of(header.info()).summary();
        if (!recorded.isEmpty()) {
            lines.add(line("recorded", recorded));
        }
        report.notes().forEach(note -> lines.add(line("note", note)));
        return String.join("\n", lines);
    }

    static String json(GaugeReport report) throws IOException {
        GaugeHeader header = report.header();
        ObjectNode json = JSON.createObjectNode();
        json.put("file", report.file().toString()).put("format", header.format());
        json.putPOJO("dims", IntStream.range(0, 4).map(header.lattice()::extent).toArray());
        json.put("precision", header.encoding().precision());
        json.put("byte_order", header.encoding().isBigEndian() ? "big" : "little");
        json.put("checksum", report.checksum().status().toString());
        json.put("plaquette", report.plaquette()).put("link_trace", report.linkTrace());
        json.putPOJO("notes", report.notes()).putPOJO("warnings", report.warnings());
        return JSON.writeValueAsString(json);
    }

    private static String line(String label, String value) {
        return String.format(Locale.ROOT, "  %-11s %s", label, value);
    }

    private static String mean(double value, Optional<Uncertain> claim) {
        return String.format(Locale.ROOT, "%.10f", value)
                + claim.filter(stored -> Math.abs(stored.value() - value) <= stored.error())
                        .map(stored -> " (as in the header)")
                        .orElse("");
    }
}
