package org.fugacity.samples;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.lattice.Lattice;

/** What a name such as dens2l408f21b6260m002025m0810a_000.6300.gz says. */
final class DenseCodeNames {
    private static final Pattern KIND = Pattern.compile("(?<![A-Za-z])dens(\\d)");
    private static final Pattern EXTENTS = Pattern.compile("(?<![A-Za-z])l(\\d{2,6})f\\d");
    private static final int LARGEST_EXTENT = 256;

    private DenseCodeNames() {}

    /** The same for all files of one configuration. */
    static String configuration(String name) {
        return KIND.matcher(name).replaceAll("").replaceFirst("\\.gz$", "").replaceFirst("^[/_.-]+", "");
    }

    /** 1 for a configuration's chief file, and more for those with further sources. */
    static int kind(String name) {
        return KIND.matcher(name)
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> Integer.parseInt(found.group(1)))
                .orElse(1);
    }

    /** The lattices that the digits after the l can stand for: the spatial extent, then the temporal. */
    static List<Lattice> lattices(String name) {
        Matcher found = EXTENTS.matcher(name);
        if (!found.find()) {
            return List.of();
        }
        String digits = found.group(1);
        return IntStream.range(1, digits.length())
                .filter(cut -> digits.charAt(cut) != '0')
                .mapToObj(cut ->
                        lattice(Integer.parseInt(digits.substring(0, cut)), Integer.parseInt(digits.substring(cut))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Lattice> lattice(int space, int time) {
        return space % 2 == 0
                        && time % 2 == 0
                        && time >= 4
                        && space >= 4
                        && time <= 4 * space
                        && space <= LARGEST_EXTENT
                        && (long) space * space * space * time < 100_000_000
                ? Optional.of(new Lattice(space, space, space, time))
                : Optional.empty();
    }
}
