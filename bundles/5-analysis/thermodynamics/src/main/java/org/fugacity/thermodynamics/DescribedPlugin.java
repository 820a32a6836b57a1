package org.fugacity.thermodynamics;

/** The part that all plug-ins of this bundle have alike. */
public abstract class DescribedPlugin<S extends Record> {
    private final String description;
    private final Class<S> settingsType;

    protected DescribedPlugin(String description, Class<S> settingsType) {
        this.description = description;
        this.settingsType = settingsType;
    }

    public final String description() {
        return description;
    }

    public final Class<S> settingsType() {
        return settingsType;
    }
}
