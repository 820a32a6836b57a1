package org.fugacity.estimators;

import java.util.Arrays;
import java.util.Locale;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;

/** Random sources, each a pure function of the seed, its number and the site, in the pieces of their dilution. */
record NoiseSources(Noise noise, Support support, boolean byTime, boolean byColour) {
    int pieces(Lattice lattice) {
        return (byTime ? lattice.nt() : 1) * (byColour ? 3 : 1);
    }

    String definition() {
        return noise.name().toLowerCase(Locale.ROOT)
                + (support == Support.EVEN_SITES ? " even" : "")
                + (byTime ? " time" : "")
                + (byColour ? " colour" : "");
    }

    /** Overwrites a field with one piece of the sources 16 batch to 16 batch + 15. */
    void fill(QuarkField field, Workspace workspace, Seed seed, int batch, int piece) {
        Lattice lattice = workspace.lattice();
        Seed[] sources = new Seed[HalfField.SOURCES];
        Arrays.setAll(sources, source -> seed.derive((long) HalfField.SOURCES * batch + source));
        int slice = byColour ? piece / 3 : piece;
        int firstColour = byColour ? piece % 3 : 0;
        int lastColour = byColour ? firstColour : 2;
        int sites = byTime ? lattice.spatialVolume() / 2 : lattice.halfVolume();
        field.clear();
        for (Parity parity : support.parities()) {
            field.on(parity).writeSites(slice * sites, (slice + 1) * sites, workspace.team(), (half, values) -> {
                long site = lattice.site(parity, half);
                for (int colour = firstColour; colour <= lastColour; colour++) {
                    for (int source = 0; source < HalfField.SOURCES; source++) {
                        noise.draw(sources[source], 3 * site + colour, values, HalfField.index(colour, source));
                    }
                }
            });
        }
    }
}
