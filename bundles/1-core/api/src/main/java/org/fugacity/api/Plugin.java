package org.fugacity.api;

/**
 * What a pipeline picks with {@code use:}. A plug-in is a Declarative Services component that provides one of this
 * interface's children, one for each slot, and has the service property {@value #NAME}.
 *
 * @param <S> the record of all that a pipeline may say to it, each component marked with {@link Setting}
 * @param <T> what it makes
 */
public interface Plugin<S extends Record, T> {
    /** The service property that holds the name. */
    String NAME = "fugacity.name";

    /** One line for the list of plug-ins. */
    String description();

    Class<S> settingsType();

    /** Makes the worker, cheaply: no file is read and nothing is computed yet. */
    T create(S settings);
}
