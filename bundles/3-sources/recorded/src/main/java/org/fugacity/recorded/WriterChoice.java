package org.fugacity.recorded;

import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.api.gauge.WriteOptions;

/** Finds the writer and the encoding that the user asked for. */
public final class WriterChoice {
    private WriterChoice() {}

    public static GaugeWriter writer(List<GaugeWriter> writers, String format) {
        return writers.stream()
                .filter(writer -> writer.format().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the format '" + format + "' cannot be written",
                        "Choose one of "
                                + writers.stream().map(GaugeWriter::format).collect(Collectors.joining(", ")) + "."));
    }

    public static Encoding encoding(GaugeWriter writer, WriteOptions options) {
        return writer.encodings().stream()
                .filter(encoding -> options.precision().orElse(encoding.precision()) == encoding.precision())
                .filter(encoding ->
                        options.byteOrder().orElse(encoding.byteOrder()).equals(encoding.byteOrder()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the format " + writer.format() + " is only "
                                + writer.encodings().stream()
                                        .map(Encoding::toString)
                                        .collect(Collectors.joining(" or ")),
                        "Leave out the precision and the byte order, or choose another format."));
    }
}
