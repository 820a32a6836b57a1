package org.fugacity.gauge.io.format;

import org.fugacity.api.gauge.GaugeWriter;
import org.osgi.service.component.annotations.Component;

/** Writes SciDAC files, in one piece. */
@Component(service = GaugeWriter.class)
public final class ScidacWriter extends LimeWriter {
    public ScidacWriter() {
        super(false);
    }
}
