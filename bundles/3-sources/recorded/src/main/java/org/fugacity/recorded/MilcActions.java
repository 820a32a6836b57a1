package org.fugacity.recorded;

import java.util.Locale;
import java.util.Optional;

/** The plug-ins that MILC's descriptions of its actions stand for. Our own files record the plug-ins' names. */
public final class MilcActions {
    private static final String ASQ = "o(a^2): couplings(pi)=0, naik term, no o(a^2) errors";

    private MilcActions() {}

    /** Empty if there is no such operator. */
    public static Optional<String> operator(String description) {
        String text = plain(description);
        if (text.contains("hisq") || text.equals("fat 7 (level 1)")) {
            return Optional.of("hisq");
        }
        if (text.contains("asqtad")) {
            return Optional.of("asqtad");
        }
        return Optional.ofNullable(
                switch (text) {
                    case ASQ + ", tadpole weights" -> "asqtad";
                    case ASQ, "asq" -> "asq";
                    case "the naik action", "naik" -> "naik";
                    case "single link action", "1 link", "standard" -> "standard";
                    default -> null;
                });
    }

    /** Empty if there is no such gauge action. */
    public static Optional<String> gaugeAction(String description) {
        String text = plain(description);
        return Optional.ofNullable(
                switch (text) {
                    case "symanzik 1x1 + 1x2 action" -> "tadpole-symanzik";
                    case "symanzik 1x1 + 1x2 + 1x1x1 action" -> "one-loop-symanzik";
                    case "symanzik 1x1 + 1x2 + 1x1x1 action with hisq quark loops" -> "one-loop-symanzik-hisq";
                    case "tree-symanzik", "tadpole-symanzik", "one-loop-symanzik", "one-loop-symanzik-hisq" -> text;
                    default -> null;
                });
    }

    private static String plain(String description) {
        return description.replace("\"", "").strip().toLowerCase(Locale.ROOT);
    }
}
