package org.fugacity.links.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * Sites in vector lanes. The lanes of a <em>block</em> hold one site moved by each member of a group of translations
 * that keep its parity. The neighbours of a block's sites then fill one other block, in a permuted order, on any lattice
 * of even extents. Where the lattice has too few such translations (6x6x6x6 has 8), sites fill several lanes each.
 *
 * <p>A <em>place</em> is block * lanes + lane. As an operand it stands for its whole block, permuted so that this lane
 * comes first. Even blocks come before odd ones. Real k of a field of n reals a site is at (block * n + k) * lanes + lane.
 */
public final class SiteLayout {
    /** The hops that reach a site: one link in each of the 8 directions, then three links in each. */
    public static final int HOPS = 2 * Direction.COUNT;

    private final Lattice lattice;
    private final int lanes;
    private final List<Integer> translations;
    private final int[] sites;
    private final List<Integer> distinctHops;
    private final int[][] steps = new int[Direction.COUNT][];

    /** The number of lanes is a power of two. */
    public SiteLayout(Lattice lattice, int lanes) {
        this.lattice = lattice;
        this.lanes = lanes;
        translations = translations();
        sites = new int[lattice.volume() * (lanes / Set.copyOf(translations).size())];
        int[] places = new int[lattice.volume()];
        Arrays.fill(places, -1);
        int place = 0;
        for (Parity parity : List.of(Parity.EVEN, Parity.ODD)) {
            for (int half = 0; half < lattice.halfVolume(); half++) {
                int first = lattice.site(parity, half);
                if (places[first] < 0) {
                    for (int translation : translations) {
                        sites[place] = moved(first, translation, 1);
                        places[sites[place]] = place;
                        place++;
                    }
                }
            }
        }
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int[] shifts = lattice.shifts(Direction.axis(direction), Direction.isForward(direction) ? 1 : -1);
            steps[direction] =
                    Arrays.stream(sites).map(site -> places[shifts[site]]).toArray();
        }
        distinctHops = distinctHops(lattice);
    }

    /** Whether several hops from a site end on one neighbour. */
    public static boolean joinsHops(Lattice lattice) {
        return distinctHops(lattice).size() < HOPS;
    }

    private static List<Integer> distinctHops(Lattice lattice) {
        return IntStream.range(0, HOPS)
                .filter(hop -> firstAlike(lattice, hop) == hop)
                .boxed()
                .toList();
    }

    private static int firstAlike(Lattice lattice, int hop) {
        return IntStream.range(0, HOPS)
                .filter(other -> endFromOrigin(lattice, other) == endFromOrigin(lattice, hop))
                .findFirst()
                .orElseThrow();
    }

    private static int endFromOrigin(Lattice lattice, int hop) {
        int direction = hop % Direction.COUNT;
        int length = hop < Direction.COUNT ? 1 : 3;
        return lattice.shift(0, Direction.axis(direction), Direction.isForward(direction) ? length : -length);
    }

    /** Doubles the group until it fills the lanes, each time by a translation whose double it already has. */
    private List<Integer> translations() {
        var group = new ArrayList<>(List.of(0));
        while (group.size() < lanes) {
            int next = IntStream.range(0, lattice.volume())
                    .filter(site -> lattice.parity(site) == Parity.EVEN)
                    .filter(site -> !group.contains(site) && group.contains(moved(site, site, 1)))
                    .findFirst()
                    .orElse(0);
            group.addAll(group.stream().map(member -> moved(member, next, 1)).toList());
        }
        return group;
    }

    private int moved(int site, int translation, int sign) {
        int result = site;
        for (int mu = 0; mu < 4; mu++) {
            result = lattice.shift(result, mu, sign * lattice.coordinate(translation, mu));
        }
        return result;
    }

    /** The number of the hop of 1 or 3 sites in a {@link Direction}. */
    public static int hop(int direction, int length) {
        return length == 1 ? direction : Direction.COUNT + direction;
    }

    public Lattice lattice() {
        return lattice;
    }

    public int lanes() {
        return lanes;
    }

    public int places() {
        return sites.length;
    }

    /** The number of even places, which is also the first odd one. */
    public int half() {
        return sites.length / 2;
    }

    /** How many lanes hold each site. */
    public int copies() {
        return sites.length / lattice.volume();
    }

    public int site(int place) {
        return sites[place];
    }

    public int step(int place, int direction) {
        return steps[direction][place];
    }

    public boolean isEven(int place) {
        return place < half();
    }

    /** Whether a place is the first of its block, so that its lanes need no permuting. */
    public boolean beginsBlock(int place) {
        return (place & (lanes - 1)) == 0;
    }

    public int endOfHop(int place, int hop) {
        int direction = hop % Direction.COUNT;
        int next = step(place, direction);
        return hop < Direction.COUNT ? next : step(step(next, direction), direction);
    }

    /** The place of the link of a hop from an odd place, in a field of {@link #HOPS} matrices an odd site. */
    public int linkOfHop(int odd, int hop) {
        return index(odd - half(), HOPS) + hop * lanes;
    }

    /** The index of a place's first real, in a field of so many reals a site; the others follow at intervals of lanes. */
    public int index(int place, int reals) {
        return (place & -lanes) * reals + (place & (lanes - 1));
    }

    /** For each lane, the one that holds its site moved by (sign 1) or against (sign -1) this lane's translation. */
    public int[] permutation(int lane, int sign) {
        return translations.stream()
                .mapToInt(member -> translations.indexOf(moved(member, translations.get(lane), sign)))
                .toArray();
    }

    /** The different sites that the hops from one site reach. An extent of 4 has two for its four hops, and 6 has three. */
    public int neighbours() {
        return distinctHops.size();
    }

    /** Which of them a hop reaches. */
    public int neighbourOf(int hop) {
        return distinctHops.indexOf(firstAlike(lattice, hop));
    }

    /** Like {@link #hops()}, with neighbour n in the place of hop n. */
    public int[] neighbourPlaces() {
        int[] hops = hops();
        int[] places = new int[hops.length];
        for (int at = 0; at < hops.length; at += HOPS) {
            for (int neighbour = 0; neighbour < neighbours(); neighbour++) {
                places[at + neighbour] = hops[at + distinctHops.get(neighbour)];
            }
        }
        return places;
    }

    /** The even place at the end of hop h of the odd block b, counted from the first odd one, at b * HOPS + h. */
    public int[] hops() {
        return IntStream.range(0, half() / lanes * HOPS)
                .map(k -> endOfHop(half() + k / HOPS * lanes, k % HOPS))
                .toArray();
    }
}
