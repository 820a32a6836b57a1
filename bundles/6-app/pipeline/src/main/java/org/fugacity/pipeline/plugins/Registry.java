package org.fugacity.pipeline.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.fugacity.api.Plugin;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.settings.Spelling;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;

/** The plug-ins and kernels that are installed at this moment. Thread-safe. */
public final class Registry {
    private static final Comparator<Installed> PRECEDENCE = Comparator.<Installed>comparingInt(
                    one -> one.origin().ranking())
            .thenComparing(one -> one.origin().version())
            .thenComparingLong(one -> one.origin().id());

    private final List<Installed> installed = new CopyOnWriteArrayList<>();

    public void add(Installed one) {
        installed.add(0, one);
    }

    public void remove(Installed one) {
        one.depart();
        installed.remove(one);
    }

    /**
     * Of several with one name: the highest service ranking, then the highest version, then the bundle installed last.
     * The order of registration would not do, since components start side by side.
     */
    public Optional<Installed> find(Class<?> kind, String name) {
        return named(kind, name).max(PRECEDENCE);
    }

    /** The bundles that offer a name, beginning with the one that {@link #find} takes it from. */
    public List<String> bundlesOffering(Slot slot, String name) {
        return named(slot.service(), name)
                .sorted(PRECEDENCE.reversed())
                .map(one -> one.origin().bundle())
                .distinct()
                .toList();
    }

    private Stream<Installed> named(Class<?> kind, String name) {
        return installed.stream().filter(one -> one.kind() == kind && one.name().equals(name));
    }

    /** The one that takes precedence, whatever its name. */
    public Optional<Installed> best(Class<?> kind) {
        return installed.stream().filter(one -> one.kind() == kind).max(PRECEDENCE);
    }

    /** Sorted. */
    public List<String> names(Slot slot) {
        return installed.stream()
                .filter(one -> one.kind() == slot.service())
                .map(Installed::name)
                .distinct()
                .sorted()
                .toList();
    }

    public Optional<Plugin<?, ?>> plugin(Slot slot, String name) {
        return find(slot.service(), name).flatMap(Installed::plugin);
    }

    /** The plug-in that a user named at this place. */
    public Plugin<?, ?> require(Slot slot, String name, Place place) {
        return plugin(slot, name).orElseThrow(() -> {
            List<String> names = names(slot);
            if (names.contains(name)) {
                return place.error(
                        "the " + slot + " '" + name + "' is installed but does not start",
                        "See why with scr:list in 'fugacity shell'.");
            }
            return place.error(
                    "no " + slot + " named " + Node.text(name).describe() + " is installed",
                    names.isEmpty()
                            ? "Add its bundle with --plugins."
                            : Spelling.suggest(name, names, "installed ones"));
        });
    }
}
