package org.fugacity.pipeline.store;

import org.fugacity.api.ensemble.Flavour;

/** One flavour and one batch of 16 sources, on whichever configuration. */
public record Unit(Definition definition, int batch) {
    public Flavour flavour() {
        return definition.flavour();
    }
}
