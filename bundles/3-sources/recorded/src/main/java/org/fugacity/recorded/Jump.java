package org.fugacity.recorded;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.lattice.Lattice;

/**
 * Two groups of configurations whose values of one observable lie further apart than one ensemble allows. Distances are
 * in widths of one configuration's value, not in errors of a mean, so that no autocorrelation can feign a jump.
 *
 * <p>The groups are two streams, two stretches of one stream with a sharp step between them, or the two sides of an
 * empty interval, which finds stray files wherever they stand.
 */
public record Jump(List<Point> one, List<Point> other) {
    /** One configuration's value. */
    public record Point(String stream, Supplier<String> naming, double value) {
        public String name() {
            return naming.get();
        }
    }

    private static final int MOST_STEPS = 3;
    private static final int POINTS_FOR_A_STEP = 4;
    private static final int NAMES_SHOWN = 3;

    /**
     * A jump in the plaquette.
     *
     * @param points stream by stream, in Markov order
     */
    public static Optional<Jump> inPlaquette(List<Point> points, Lattice lattice) {
        JumpScale scale = JumpScale.ofPlaquette(lattice);
        return betweenStreams(points, scale)
                .or(() -> withinStreams(points, scale))
                .or(() -> acrossGap(points, scale));
    }

    /** A jump in a trace, whose width is not known beforehand and whose tails may be heavy. */
    static Optional<Jump> inTrace(List<Point> points) {
        var scale = new JumpScale(0);
        return betweenStreams(points, scale).or(() -> withinStreams(points, scale));
    }

    /** Names the configurations on both sides. */
    public InputException refusal(String prefix, String observable) {
        return new InputException(
                prefix + observable + " jumps from " + describe(one) + " to " + describe(other)
                        + ", so they are not one ensemble",
                "Narrow the source's path to one kind, such as the unsmeared links of one coupling, or skip a warm-up.");
    }

    static Optional<Jump> betweenStreams(List<Point> points, JumpScale scale) {
        return extremeStreams(points).filter(scale.of(streams(points))::separates);
    }

    /** The lowest stream and the highest, if there are two. */
    static Optional<Jump> extremeStreams(List<Point> points) {
        List<List<Point>> streams = streams(points);
        Comparator<List<Point>> byMean = Comparator.comparingDouble(Jump::mean);
        return streams.size() < 2
                ? Optional.empty()
                : Optional.of(new Jump(Collections.min(streams, byMean), Collections.max(streams, byMean)));
    }

    /** Cuts the streams where that explains most of their variance, a few times over. */
    private static Optional<Jump> withinStreams(List<Point> points, JumpScale scale) {
        var parts = new ArrayList<>(streams(points));
        for (int step = 1; step <= MOST_STEPS && step * POINTS_FOR_A_STEP <= points.size(); step++) {
            List<Optional<Jump>> cuts = parts.stream().map(Jump::bestCut).toList();
            int place = IntStream.range(0, cuts.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            part -> cuts.get(part).map(Jump::explained).orElse(-1.0)))
                    .orElseThrow();
            Optional<Jump> best = cuts.get(place);
            if (best.isEmpty()) {
                break;
            }
            parts.set(place, best.get().other);
            parts.add(place, best.get().one);
            Optional<Jump> found = neighbours(parts)
                    .filter(Jump::isSharp)
                    .filter(scale.of(parts)::separates)
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Cuts the sorted values at their widest gaps, one more each time. */
    private static Optional<Jump> acrossGap(List<Point> points, JumpScale scale) {
        double[] values = points.stream().mapToDouble(Point::value).sorted().toArray();
        List<Point> sorted = LazyList.of(values.length, i -> new Point("", () -> "", values[i]));
        var widest = new ArrayList<Integer>();
        for (int most = Math.min(MOST_STEPS, Math.max(1, points.size() / POINTS_FOR_A_STEP)); most > 0; most--) {
            IntStream.range(1, values.length)
                    .filter(i -> !widest.contains(i))
                    .reduce((a, b) -> values[b] - values[b - 1] > values[a] - values[a - 1] ? b : a)
                    .ifPresent(widest::add);
        }
        var bounds = new TreeSet<>(List.of(0, sorted.size()));
        for (int cut : widest) {
            bounds.add(cut);
            List<Integer> ends = List.copyOf(bounds);
            List<List<Point>> parts = IntStream.range(1, ends.size())
                    .mapToObj(i -> sorted.subList(ends.get(i - 1), ends.get(i)))
                    .toList();
            Optional<Jump> found =
                    neighbours(parts).filter(scale.of(parts)::leavesEmpty).findFirst();
            if (found.isPresent()) {
                return found.map(jump -> new Jump(among(points, jump.one), among(points, jump.other)));
            }
        }
        return Optional.empty();
    }

    /** A sorted group in Markov order. */
    private static List<Point> among(List<Point> points, List<Point> group) {
        double lowest = group.get(0).value;
        double highest = group.get(group.size() - 1).value;
        return LazyList.filter(points, point -> point.value >= lowest && point.value <= highest);
    }

    private static Stream<Jump> neighbours(List<List<Point>> parts) {
        return IntStream.range(1, parts.size()).mapToObj(i -> new Jump(parts.get(i - 1), parts.get(i)));
    }

    private static Optional<Jump> bestCut(List<Point> part) {
        double mean = mean(part);
        double sum = 0;
        double most = 0;
        int best = 0;
        for (int cut = 1; cut < part.size(); cut++) {
            sum += part.get(cut - 1).value - mean;
            double explained = sum * sum / cut / (part.size() - cut);
            if (explained > most) {
                most = explained;
                best = cut;
            }
        }
        return best == 0
                ? Optional.empty()
                : Optional.of(new Jump(part.subList(0, best), part.subList(best, part.size())));
    }

    /** A slow mode gets from one level to the other in many small steps. */
    private boolean isSharp() {
        return one.get(0).stream.equals(other.get(0).stream) && step() > height() / 2;
    }

    List<Point> smaller() {
        return one.size() < other.size() ? one : other;
    }

    List<Point> larger() {
        return one.size() < other.size() ? other : one;
    }

    /** Between the two means. */
    double height() {
        return Math.abs(mean(other) - mean(one));
    }

    /** From the last of one to the first of the other. */
    double step() {
        return Math.abs(other.get(0).value - one.get(one.size() - 1).value);
    }

    /** The error of the height in widths, if the configurations were independent. */
    double spread() {
        return Math.sqrt(1.0 / one.size() + 1.0 / other.size());
    }

    private double explained() {
        return height() / spread();
    }

    static double mean(List<Point> points) {
        return points.stream().mapToDouble(Point::value).average().orElseThrow();
    }

    static List<List<Point>> streams(List<Point> points) {
        var streams = new ArrayList<List<Point>>();
        for (int start = 0, end = 1; start < points.size(); end++) {
            if (end == points.size() || !points.get(end).stream.equals(points.get(end - 1).stream)) {
                streams.add(points.subList(start, end));
                start = end;
            }
        }
        return streams;
    }

    private static String describe(List<Point> points) {
        List<String> names = LazyList.map(points, Point::name);
        return String.format(Locale.ROOT, "%.5g in ", mean(points))
                + (names.size() <= NAMES_SHOWN
                        ? String.join(", ", names)
                        : names.get(0) + ", " + names.get(1) + " ... " + names.get(names.size() - 1) + " ("
                                + names.size() + " configurations)");
    }
}
