package org.fugacity.pipeline.toys;

import java.util.function.Function;
import org.fugacity.api.Plugin;

/** A plug-in made of a function. */
public record ToyPlugin<S extends Record, T>(Class<S> settingsType, Function<S, T> maker) implements Plugin<S, T> {
    @Override
    public String description() {
        return "A toy";
    }

    @Override
    public T create(S settings) {
        return maker.apply(settings);
    }
}
