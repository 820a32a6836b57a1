package org.fugacity.lines;

import java.util.Collection;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Placed;

/** Lists for messages. */
public final class Names {
    private static final int SHOWN = 8;

    private Names() {}

    /** The first few, and how many more there are. */
    public static String list(Collection<?> items) {
        return items.stream().limit(SHOWN).map(Object::toString).collect(Collectors.joining(", "))
                + (items.size() > SHOWN ? " and " + (items.size() - SHOWN) + " more" : "");
    }

    public static String of(Collection<? extends Placed> ensembles) {
        return list(ensembles.stream().map(Placed::name).distinct().toList());
    }
}
