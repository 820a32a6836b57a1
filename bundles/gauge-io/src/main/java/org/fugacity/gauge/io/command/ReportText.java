package org.fugacity.gauge.io.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.Uncertain;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeReport;
import org.fugacity.gauge.io.Recorded;
import org.fugacity.gauge.io.format.InfoText;

/** What {@code inspect} prints of a file. */
final class ReportText {
    private ReportText() {}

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
        var text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("file", report.file().toString());
            json.writeStringField("format", header.format());
            json.writeFieldName("dims");
            json.writeArray(IntStream.range(0, 4).map(header.lattice()::extent).toArray(), 0, 4);
            json.writeNumberField("precision", header.encoding().precision());
            json.writeStringField("byte_order", header.encoding().isBigEndian() ? "big" : "little");
            json.writeStringField("checksum", report.checksum().status().toString());
            json.writeNumberField("plaquette", report.plaquette());
            json.writeNumberField("link_trace", report.linkTrace());
            json.writeFieldName("notes");
            json.writeArray(
                    report.notes().toArray(String[]::new), 0, report.notes().size());
            json.writeFieldName("warnings");
            json.writeArray(
                    report.warnings().toArray(String[]::new),
                    0,
                    report.warnings().size());
            json.writeEndObject();
        }
        return text.toString();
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
