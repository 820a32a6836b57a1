package org.fugacity.gauge.io.format;

import org.osgi.service.component.annotations.Component;
import org.fugacity.api.gauge.GaugeWriter;

/** Writes SciDAC files, in one piece. */
@Component(service = GaugeWriter.class)
public final class ScidacWriter extends LimeWriter {
    public ScidacWriter() {
        super(false);
    }
}
