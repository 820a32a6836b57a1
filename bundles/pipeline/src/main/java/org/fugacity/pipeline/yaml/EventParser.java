package org.fugacity.pipeline.yaml;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;

/** Jackson's YAML parser with the event behind each token, since a token lacks a scalar's anchor and its quoting. */
final class EventParser extends YAMLParser {
    private EventParser(IOContext context, int features, int yamlFeatures, LoaderOptions options, Reader reader) {
        super(context, features, yamlFeatures, options, null, reader);
    }

    static EventParser of(String text) throws IOException {
        var options = new LoaderOptions();
        options.setCodePointLimit(YamlText.MAX_BYTES);
        var factory = new YAMLFactory() {
            @Override
            protected YAMLParser _createParser(Reader reader, IOContext context) {
                return new EventParser(context, _parserFeatures, _yamlParserFeatures, options, reader);
            }
        };
        return (EventParser) factory.createParser(new StringReader(text));
    }

    Event event() {
        return _lastEvent;
    }
}
