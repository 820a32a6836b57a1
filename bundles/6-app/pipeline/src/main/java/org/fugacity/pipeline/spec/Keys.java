package org.fugacity.pipeline.spec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.settings.RecordShape;

/** The keys of a pipeline that no settings record holds. */
public final class Keys {
    public static final String ENSEMBLES = "ensembles";
    public static final String ANALYSES = "analyses";
    public static final String CONTINUUM = "continuum";
    public static final String NAME = "name";
    public static final String ORDER = "order";
    public static final String PARTNER = "zero-temperature";
    public static final String RESIDUAL = "residual";
    /** Top-level keys that begin so are ignored, to give anchors a home. */
    static final String EXTENSION = "x-";

    /** The slots that may stand at the top or in an ensemble. */
    static final List<Slot> SLOTS =
            Arrays.stream(Slot.values()).filter(slot -> slot != Slot.ANALYSIS).toList();

    /** The slots that a zero-temperature partner may fill for itself, beside its source's settings. */
    static final List<Slot> PARTNER_SLOTS = List.of(Slot.SOLVER, Slot.ESTIMATOR);

    static final List<String> SLOT_NAMES = SLOTS.stream().map(Slot::toString).toList();

    private Keys() {}

    static List<String> top() {
        return Stream.of(RecordShape.of(RunSettings.class).keys(), List.of(ENSEMBLES, CONTINUUM, ANALYSES), SLOT_NAMES)
                .flatMap(List::stream)
                .toList();
    }

    static List<String> ensemble() {
        return Stream.of(RecordShape.of(EnsembleSettings.class).keys(), SLOT_NAMES, List.of(PARTNER))
                .flatMap(List::stream)
                .toList();
    }
}
