package org.fugacity.gauge.io.format;

import org.fugacity.api.gauge.GaugeWriter;
import org.osgi.service.component.annotations.Component;

/** Writes ILDG files, with SciDAC's records and checksum. */
@Component(service = GaugeWriter.class)
public final class IldgWriter extends LimeWriter {
    public IldgWriter() {
        super(true);
    }
}
