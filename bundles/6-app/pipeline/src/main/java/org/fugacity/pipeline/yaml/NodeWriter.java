package org.fugacity.pipeline.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes a tree as JSON or YAML. An unquoted scalar that reads as a number or a truth value is written as one. */
public final class NodeWriter {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private NodeWriter() {}

    public static String json(Node node) {
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        var printer = new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return write(node, new JsonFactory(), generator -> generator.setPrettyPrinter(printer)) + "\n";
    }

    public static String yaml(Node node) {
        YAMLFactory factory = YAMLFactory.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
                .build();
        return write(node, factory, generator -> {});
    }

    private static String write(Node node, JsonFactory factory, Consumer<JsonGenerator> setUp) {
        var text = new StringWriter();
        try (JsonGenerator generator = factory.createGenerator(text)) {
            setUp.accept(generator);
            write(node, generator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Node node, JsonGenerator out) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            out.writeStartObject();
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                out.writeFieldName(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (node instanceof Node.Sequence sequence) {
            out.writeStartArray();
            for (Node item : sequence.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (node instanceof Node.Scalar scalar) {
            String text = scalar.text();
            if (!scalar.quoted() && JSON_NUMBER.matcher(text).matches()) {
                out.writeNumber(text);
            } else if (!scalar.quoted() && (text.equals("true") || text.equals("false"))) {
                out.writeBoolean(text.equals("true"));
            } else {
                out.writeString(text);
            }
        }
    }
}
