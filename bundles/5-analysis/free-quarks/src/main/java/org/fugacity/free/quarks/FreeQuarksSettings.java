package org.fugacity.free.quarks;

import java.util.List;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.lattice.Lattice;

/** The settings of the analysis {@code free-quarks}. */
public record FreeQuarksSettings(
        @Setting(
                value = "The actions: standard, naik (which asqtad and hisq reduce to), p4",
                orElse = "[standard, naik, p4]")
        List<Action> actions,

        @Setting(value = "The time extents for infinite volume", orElse = "[4, 6, 8, 10, 12, 14, 16]")
        List<Integer> nt,

        @Setting(value = "Finite boxes, such as [8x8x8x4], besides those of the ensembles", orElse = "[]")
        List<Lattice> boxes,

        @Setting(value = "The quark mass am in the finite boxes", orElse = "0")
        double mass) {
    /** Above this, subtracting the vacuum from c_00 leaves fewer than six digits. */
    private static final int LARGEST_NT = 32;

    public FreeQuarksSettings {
        actions = actions.stream().distinct().toList();
        nt = nt.stream().distinct().sorted().toList();
        boxes = List.copyOf(boxes);
        if (actions.isEmpty()) {
            throw new SettingException("actions", "is empty", "Name at least one of standard, naik and p4.");
        }
        for (int extent : nt) {
            Require.within("nt", extent, 4, LARGEST_NT);
            if (extent % 2 != 0) {
                throw new SettingException(
                        "nt", "holds " + extent + ", which is odd", "Staggered quarks need even extents.");
            }
        }
        for (Lattice box : boxes) {
            if (!box.holdsStaggeredQuarks()) {
                throw new SettingException("boxes", "holds " + box, "Staggered quarks need even extents of 4 or more.");
            }
        }
        Require.atLeast("mass", mass, 0);
    }
}
