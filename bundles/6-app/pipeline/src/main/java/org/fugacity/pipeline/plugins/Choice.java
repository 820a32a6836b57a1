package org.fugacity.pipeline.plugins;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Plugin;
import org.fugacity.api.SettingException;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;

/**
 * The plug-in that fills a slot, by name, and its settings as YAML. It refers to none of the plug-in's classes, so it
 * outlives an update of the bundle.
 *
 * @param key what messages call it: the slot's key in the pipeline
 */
public record Choice(Slot slot, String key, String name, Node.Mapping settings) {
    /** The key that names a plug-in. */
    public static final String USE = "use";

    /** The plug-in of a slot that a pipeline leaves out, or gives without {@code use}. */
    public static Optional<String> defaultName(Slot slot) {
        return Optional.ofNullable(
                switch (slot) {
                    case SOURCE -> "files";
                    case TRAJECTORY -> "polynomial";
                    case OPERATOR -> "asqtad";
                    case SOLVER -> "deflated";
                    case ESTIMATOR -> "schur";
                    case REDUCTION -> "taylor";
                    case ZERO_MU -> "values";
                    case EXECUTOR -> "local";
                    case GAUGE_ACTION, ANALYSIS -> null;
                });
    }

    /** A plug-in with its default settings. */
    public static Choice plain(Slot slot, String name, Place place) {
        return new Choice(slot, slot.toString(), name, Node.map().at(place));
    }

    public Place place() {
        return settings.place();
    }

    public Choice with(String setting, Node value) {
        return new Choice(slot, key, name, settings.with(setting, value));
    }

    /** The plug-in's settings record. */
    public <S extends Record> S bind(Plugin<S, ?> plugin, Inputs inputs) {
        RecordShape<S> shape = RecordShape.of(plugin.settingsType());
        RecordShape.checkKeys(
                settings, Stream.concat(Stream.of(USE), shape.keys().stream()).toList(), "the " + slot + " " + name);
        return shape.bind(settings, key, inputs);
    }

    <S extends Record> Object create(Plugin<S, ?> plugin, Inputs inputs) {
        S bound = bind(plugin, inputs);
        return locating(key, () -> plugin.create(bound));
    }

    /** As a pipeline would give it, with every default. */
    public Node.Mapping resolved(Plugin<?, ?> plugin) {
        return Node.map()
                .with(USE, name)
                .overlaid(RecordShape.of(plugin.settingsType()).resolve(settings));
    }

    /** Runs a check of the plug-in's, and adds to its refusal the pipeline's line and what was being checked. */
    public <T> T locating(String subject, Supplier<T> check) {
        try {
            return check.get();
        } catch (SettingException e) {
            throw settings.placeOf(e.key()).error(subject + ": " + e.problem(), e.remedy(), e);
        } catch (InputException e) {
            throw place().error(
                            e.problem().contains(subject) ? e.problem() : subject + ": " + e.problem(), e.remedy(), e);
        }
    }
}
