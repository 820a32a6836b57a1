package org.fugacity.milc.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.recorded.MilcSample;
import org.fugacity.text.LineReader;
import org.fugacity.text.NamedFile;
import org.fugacity.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one log into visits. In a job that only measures, a visit starts where a gauge file is loaded. In one that also
 * updates, it starts at each measurement of the plaquette. Failing both, it starts where the sources' numbers do.
 */
final class LogParser {
    /** Masses are printed with seven digits. */
    private static final double SAME_MASS = 1e-5;

    private static final int MAX_VISITS = 200_000;
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    /** What launchers put before each line: 0: by srun, [0] by MPICH and Intel MPI, [1,0]<stdout>: by Open MPI. */
    private static final Pattern RANK =
            Pattern.compile("(?:(?:\\d{1,7}[:>]|\\[[^\\]\\s]{1,80}\\](?:<std(?:out|err)>)?:?)\\s*+){0,2}");

    private static final Pattern RANK_NUMBER = Pattern.compile("(?:\\[(?:\\d+,)?)?(\\d+)(?:[\\]>]|: )");
    private static final Pattern NOT_CONVERGED = Pattern.compile("not converged", Pattern.CASE_INSENSITIVE);
    private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

    private final NamedFile log;
    private final Optional<Masses> masses;
    private final List<double[]> shelf;
    private final LogFacts facts = new LogFacts();
    private final LoggedAction action = new LoggedAction();
    private final NoiseCounter noise = new NoiseCounter();
    private final List<Visit> visits = new ArrayList<>();
    private @Nullable Visit visit;
    private @Nullable String measuringRank;
    private boolean visitWasAnnounced;
    private boolean updates;
    private boolean solveFailed;
    private int failedUpdates;
    private long lineNumber;

    /** @param failedUpdates how often a solve did not converge between two measurements */
    record Log(NamedFile file, LogFacts facts, LoggedAction action, List<Visit> visits, int failedUpdates) {}

    private LogParser(NamedFile log, Optional<Masses> masses, List<double[]> shelf) {
        this.shelf = shelf;
        this.log = log;
        this.masses = masses;
    }

    /** Keeps the samples of these masses only, on the shelf. */
    static Log parse(NamedFile log, Masses masses, List<double[]> shelf) {
        return parse(log, Optional.of(masses), Long.MAX_VALUE, shelf);
    }

    /** Reads so many lines, and keeps no samples. */
    static Log skim(NamedFile log, long lines) {
        return parse(log, Optional.empty(), lines, List.of());
    }

    private static Log parse(NamedFile log, Optional<Masses> masses, long last, List<double[]> shelf) {
        var parser = new LogParser(log, masses, shelf);
        try (LineReader lines = LineReader.open(log.path())) {
            for (LineReader.Line line = lines.next(); line != null && line.number() <= last; line = lines.next()) {
                String text = line.text().trim();
                // A last line without its end was cut, unless it is a sample that shows its closing bracket.
                if (line.ended() || text.endsWith(")")) {
                    parser.take(text);
                }
            }
        }
        parser.shelveLast();
        return new Log(log, parser.facts, parser.action, parser.visits, parser.failedUpdates);
    }

    static boolean sameMass(double one, double other) {
        return Math.abs(one - other) <= SAME_MASS * other;
    }

    private void take(String labelled) {
        lineNumber++;
        Matcher rank = RANK.matcher(labelled);
        String line = rank.lookingAt() ? labelled.substring(rank.end()) : labelled;
        if (line.isEmpty() || line.startsWith("OK converged") || line.startsWith("#")) {
            return;
        }
        Optional<MilcSample> sample = MilcSample.parse(line);
        if (sample.isPresent()) {
            requireOneRank(labelled.substring(0, labelled.length() - line.length()));
            sample(sample.get());
        } else if (NOT_CONVERGED.matcher(line).find()) {
            solveFailed = true;
        } else if (line.contains("hecksum violation") && visit != null) {
            visit.fault = Optional.of("MILC found a wrong checksum in the gauge file");
        } else {
            List<String> words = List.of(BLANKS.split(line));
            action.read(line, words);
            if (line.startsWith("\"")) {
                facts.action(line);
            } else if (!words.isEmpty()) {
                keyword(words);
            }
        }
    }

    /** One job prints its samples from one rank. Several ranks' are several jobs', with their lines mixed. */
    private void requireOneRank(String label) {
        Matcher number = RANK_NUMBER.matcher(label);
        if (!number.lookingAt()) {
            return;
        }
        String rank = number.group(1);
        if (measuringRank != null && !measuringRank.equals(rank)) {
            throw new InputException(
                    log.path(),
                    lineNumber,
                    "has samples from several ranks, " + measuringRank + " and " + rank,
                    "Give each rank's lines a file of their own, as srun does with --output=out.%t.");
        }
        measuringRank = rank;
    }

    private void keyword(List<String> words) {
        switch (words.get(0)) {
            case "trajecs", "WARMUPS" -> updates = true;
            case "number_of_sets" -> updates = false;
            // Samples after the end of an input set are of another configuration, unless the next set says otherwise.
            case "RUNNING" -> visitWasAnnounced = false;
            case "continue" -> visitWasAnnounced = visit != null;
            case "fresh", "warm" -> load(Optional.empty());
            case "PLAQ:" -> {
                if (updates || visit == null || !visitWasAnnounced || visit.loops.isStarted()) {
                    failedUpdates += solveFailed ? 1 : 0;
                    begin(Optional.empty(), true);
                }
            }
            case "G_LOOP:" -> loop(words);
            case "P_LOOP:" -> {
                if (visit != null && words.size() == 3) {
                    visit.loops.setPolyakov(
                            Numbers.real(words.get(1)).orElse(Double.NaN),
                            Numbers.real(words.get(2)).orElse(Double.NaN));
                }
            }
            case "CHECK" -> {
                if (visit != null && visit.checksum.isEmpty() && words.contains("CKSUM:")) {
                    visit.checksum = words.get(words.size() - 1);
                }
            }
            default -> {
                if (words.size() == 2 && words.get(0).matches("reload_(serial|parallel|ascii)")) {
                    load(Optional.of(UNPRINTABLE.matcher(words.get(1)).replaceAll("?")));
                } else if (words.size() == 2) {
                    facts.echo(words.get(0), words.get(1));
                    noise.echo(words.get(0), words.get(1));
                }
            }
        }
    }

    private void load(Optional<String> file) {
        if (updates) {
            visit = null;
        } else {
            begin(file, true);
        }
    }

    private void loop(List<String> words) {
        boolean first =
                words.size() > 2 && words.get(1).equals("0") && words.get(2).equals("0");
        Visit current = visit == null || (first && visit.loops.isStarted()) ? begin(Optional.empty(), true) : visit;
        current.loops.addLoop(words);
    }

    private void sample(MilcSample line) {
        facts.sample(line);
        Optional<NoiseCounter.Vector> vector = noise.vector(line);
        List<Flavour> flavours = Arrays.stream(Flavour.values())
                .filter(flavour -> masses.filter(both -> sameMass(line.mass(), both.of(flavour)))
                        .isPresent())
                .toList();
        if (flavours.isEmpty()) {
            return;
        }
        boolean failed = solveFailed;
        Visit current = visit;
        Samples earlier = current == null ? null : current.samples.get(flavours.get(0));
        if (current == null
                || (earlier != null && earlier.restartsWith(line) && !expectsAnotherSet(current, flavours))) {
            current = begin(Optional.empty(), false);
        }
        for (Flavour flavour : flavours) {
            current.samples.computeIfAbsent(flavour, key -> new Samples()).add(line, vector);
        }
        if (failed) {
            current.fault = Optional.of("a solve did not converge");
        }
        solveFailed = false;
    }

    /** A job that loads files may list a mass in several sets; one that updates repeats it only for equal flavours. */
    private boolean expectsAnotherSet(Visit current, List<Flavour> flavours) {
        return visitWasAnnounced && (current.file.isPresent() || flavours.size() > 1);
    }

    private void shelveLast() {
        if (!visits.isEmpty()) {
            visits.get(visits.size() - 1).samples.values().forEach(samples -> samples.shelve(shelf));
        }
    }

    private Visit begin(Optional<String> file, boolean announced) {
        if (visits.size() == MAX_VISITS) {
            throw new InputException(
                    log.path(),
                    lineNumber,
                    "has more than the limit of " + MAX_VISITS + " configurations",
                    "Split the log.");
        }
        shelveLast();
        var next = new Visit(log, lineNumber, visits.size() + 1, file);
        visits.add(next);
        visit = next;
        visitWasAnnounced = announced;
        solveFailed = false;
        return next;
    }
}
