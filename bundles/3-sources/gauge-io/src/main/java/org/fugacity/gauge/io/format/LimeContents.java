package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.recorded.InfoText;
import org.jspecify.annotations.Nullable;

/** The gauge field among the records of a LIME file, with its checksum and notes. */
final class LimeContents {
    private final GaugeInput input;
    private final Map<String, LooseXml> descriptions = new HashMap<>();
    private GaugeInfo info = GaugeInfo.EMPTY;
    private @Nullable LimeData gauge;
    private @Nullable InputException refusal;
    private @Nullable LooseXml checksum;
    private boolean afterGauge;

    /** @param whole whether to go on past the gauge field; if not, its checksum is not found */
    LimeContents(GaugeInput input, boolean whole) throws IOException {
        this.input = input;
        try (var cursor = new LimeCursor(input)) {
            while ((whole || gauge == null) && cursor.next()) {
                if (whole || cursor.type().endsWith("binary-data")) {
                    cursor.requireWhole();
                }
                take(cursor);
            }
        }
    }

    LimeData gauge() {
        if (gauge != null) {
            return gauge;
        }
        throw refusal != null
                ? refusal
                : new InputException(
                        input.file(),
                        "is a LIME file without ILDG or SciDAC data",
                        "It may be cut short. " + Extents.COPY_AGAIN);
    }

    GaugeInfo info() {
        return info;
    }

    /** The two sums as stored. */
    Optional<String> sums() {
        return Optional.ofNullable(checksum)
                .map(xml -> Numerals.hexadecimal(xml.element("suma").orElse("")) + " "
                        + Numerals.hexadecimal(xml.element("sumb").orElse("")));
    }

    private void take(LimeCursor cursor) throws IOException {
        switch (cursor.type()) {
            case Lime.SCIDAC_FILE, Lime.SCIDAC_RECORD, Lime.ILDG_FORMAT, Lime.GRID_FORMAT ->
                describe(cursor.type(), new LooseXml(cursor.text()));
            case Lime.SCIDAC_FILE_NOTES, Lime.SCIDAC_RECORD_NOTES, Lime.TMLQCD_NOTES ->
                note(new LooseXml(cursor.text()));
            case Lime.SCIDAC_DATA, Lime.ILDG_DATA -> data(cursor);
            case Lime.SCIDAC_CHECKSUM -> {
                if (afterGauge) {
                    checksum = new LooseXml(cursor.text());
                }
            }
            case Lime.SCIDAC_SITE_LIST ->
                throw new InputException(
                        input.file(),
                        "is one part of a SciDAC file that was split by node or partition",
                        "Join the parts with QIO's converter, or save the configuration as a single file.");
            default -> {}
        }
    }

    private void describe(String type, LooseXml xml) {
        descriptions.put(type, xml);
        // The description may also follow the data.
        if (type.equals(Lime.ILDG_FORMAT) && gauge != null && gauge.isBare()) {
            gauge = new LimeData(
                    input,
                    gauge.ildg(),
                    gauge.offset(),
                    gauge.length(),
                    gauge.file(),
                    xml,
                    gauge.field(),
                    gauge.grid());
        }
    }

    private void note(LooseXml xml) {
        if (gauge == null && info.entries().size() < InfoText.MAX_ENTRIES) {
            GaugeInfo all = InfoText.parse(xml.plainText());
            info = info.with(InfoText.milcEntries(all));
            all.text(InfoText.PLAQUETTE)
                    .or(() -> xml.element("plaq"))
                    .ifPresent(plaquette -> info = info.with(InfoText.PLAQUETTE, plaquette));
        }
    }

    private void data(LimeCursor cursor) {
        var data = new LimeData(
                input,
                cursor.type().equals(Lime.ILDG_DATA),
                cursor.offset(),
                cursor.length(),
                descriptions.getOrDefault(Lime.SCIDAC_FILE, LooseXml.NONE),
                consume(Lime.ILDG_FORMAT),
                consume(Lime.SCIDAC_RECORD),
                consume(Lime.GRID_FORMAT));
        Optional<String> other = data.otherContent();
        afterGauge = other.isEmpty();
        if (afterGauge && gauge != null) {
            throw new InputException(
                    input.file(),
                    "holds more than one field of links, and nothing says which is the configuration",
                    "Give a file with a single gauge field.");
        }
        if (afterGauge) {
            gauge = data;
        } else if (refusal == null) {
            refusal = data.refusal(other.get());
        }
    }

    private LooseXml consume(String type) {
        return Objects.requireNonNullElse(descriptions.remove(type), LooseXml.NONE);
    }
}
