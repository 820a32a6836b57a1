package org.fugacity.api.run;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.osgi.annotation.versioning.ProviderType;

/** The service that tells what is installed at this moment. */
@ProviderType
public interface Catalogue {
    /** By slot, then by name. */
    List<Entry> plugins();

    /**
     * The plug-ins of this name, in any slot.
     *
     * @throws InputException if there is none, with the nearest name
     */
    List<Entry> named(String name);

    /** A row for each plug-in, as every front end shows them. */
    Table overview();

    /** A row for each setting of these plug-ins. */
    Table settings(List<Entry> plugins);

    /** The JSON Schema of a pipeline. */
    String schema();

    /**
     * A plug-in.
     *
     * @param bundle the symbolic name
     * @param isDefault whether the slot takes it when {@code use} is left out
     */
    record Entry(
            Slot slot,
            String name,
            String bundle,
            String version,
            String description,
            boolean isDefault,
            List<Key> settings) {
        public Entry {
            settings = List.copyOf(settings);
        }
    }

    /**
     * A setting. Those of a nested record have dotted names.
     *
     * @param type in words, such as "number" or "gaussian | z2 | z4"
     * @param orElse the default, as YAML
     */
    record Key(String name, String type, boolean required, Optional<String> orElse, String description) {}
}
