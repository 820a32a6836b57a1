package org.fugacity.pipeline.work;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Footprint;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Gap;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Sighting;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.study.Study;

/** Measures the gaps of a plan on this process's threads. However it ends, the finished units are saved. */
public final class MeasurementRound {
    private static final long LARGE_CONFIGURATION = 256L << 20;

    private final Store store;
    private final Machine machine;
    private final Progress progress;
    private final Setbacks setbacks;

    /** Configurations of one kind share lanes and their fields. */
    private record Kind(Lattice lattice, Footprint footprint) {}

    public MeasurementRound(Study study, Progress progress) {
        this.store = study.store();
        this.machine = study.run().machine();
        this.progress = progress;
        this.setbacks = new Setbacks(study.run().notices());
    }

    /** Throws {@link RunException} if a configuration failed, once the others are done. */
    public void run(List<Gap> gaps) {
        gaps.stream()
                .collect(Collectors.groupingBy(
                        gap -> new Kind(
                                gap.demand().method().workload().lattice(),
                                gap.demand().method().footprint()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach(this::runKind);
        setbacks.throwIfAny();
    }

    private void runKind(Kind kind, List<Gap> gaps) {
        Layout layout = Layout.of(
                kind.footprint,
                kind.lattice,
                gaps.stream().mapToLong(gap -> gap.units().size()).sum(),
                machine);
        var dispatcher = new Dispatcher(gaps, layout);
        try {
            Crew.run(layout.lanes(), lane -> {
                try (var desk = new Desk(Crew.width(lane, layout.lanes(), machine.threads()))) {
                    boolean more = true;
                    while (more) {
                        more = step(dispatcher, layout, desk);
                    }
                }
            });
        } finally {
            dispatcher.inHand().forEach(hand -> hand.savings.save());
        }
    }

    /** In a method of its own, so that a waiting lane holds no finished configuration. */
    private boolean step(Dispatcher dispatcher, Layout layout, Desk desk) throws InterruptedException {
        Dispatcher.Assignment assignment = dispatcher.next().orElse(null);
        if (assignment instanceof Dispatcher.Measuring measuring) {
            measure(measuring.hand(), measuring.unit(), dispatcher, desk);
        } else if (assignment instanceof Dispatcher.Preparation preparation) {
            int borrowed = preparation.lanes() == layout.lanes()
                    ? machine.threads()
                    : preparation.lanes() * (machine.threads() / layout.lanes());
            try (var larger = new Team(borrowed > desk.team().size() ? borrowed : 1)) {
                dispatcher.prepared(preparation, prepare(preparation.gap(), larger.size() > 1 ? larger : desk.team()));
            }
        }
        return assignment != null;
    }

    private Optional<Dispatcher.Hand> prepare(Gap gap, Team team) throws InterruptedException {
        progress.describe("measuring " + gap.ensemble().name());
        if (gap.demand().method().footprint().shared() > LARGE_CONFIGURATION) {
            // Left to itself, the collector would rather grow the heap by a whole configuration than drop the last one.
            System.gc();
        }
        try {
            String fingerprint = gap.configuration().fingerprint();
            var specimen = new Specimen(gap.demand(), gap.configuration(), team);
            Segment stored = store.readAfresh(specimen.hash());
            var sighting = new Sighting(
                    fingerprint, Instant.now().toEpochMilli(), stored.loops().orElseGet(() -> specimen.loops(team)));
            var savings = new Savings(store, specimen.hash(), sighting);
            List<Unit> missing = gap.demand().missing(gap.units(), stored);
            Set<Unit> absent = Set.copyOf(missing);
            gap.units().stream()
                    .filter(unit -> !absent.contains(unit))
                    .forEach(unit -> progress.found(gap.demand().method().coreSeconds(unit)));
            if (missing.isEmpty()) {
                savings.complete();
                return Optional.empty();
            }
            specimen.prepare(team);
            return Optional.of(new Dispatcher.Hand(gap, specimen, savings, missing));
        } catch (Setback setback) {
            setbacks.add(setback);
            return Optional.empty();
        }
    }

    private void measure(Dispatcher.Hand hand, Unit unit, Dispatcher dispatcher, Desk desk)
            throws InterruptedException {
        try {
            hand.savings.add(hand.specimen.measure(unit, desk));
            progress.measured(hand.gap.demand().method().coreSeconds(unit));
        } catch (Setback setback) {
            if (dispatcher.abandon(hand)) {
                setbacks.add(setback);
            }
        }
        Dispatcher.Fate fate = dispatcher.measured(hand);
        if (fate == Dispatcher.Fate.FINISHED) {
            hand.savings.complete();
            setbacks.succeeded();
        } else if (fate == Dispatcher.Fate.ABANDONED) {
            hand.savings.save();
        }
    }
}
