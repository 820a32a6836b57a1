package org.fugacity.pipeline.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Gap;
import org.fugacity.pipeline.store.Unit;

/**
 * Gives each idle lane its next piece of work: a unit of a configuration in hand if there is one, else a configuration
 * to prepare. A preparation may borrow the threads of other idle lanes, which then wait. Thread-safe.
 */
final class Dispatcher {
    private final List<Gap> gaps;
    private final Layout layout;
    private final List<Hand> hands = new ArrayList<>();
    private int started;
    private int held;
    private int idle;

    sealed interface Assignment {}

    record Preparation(Gap gap, int lanes) implements Assignment {}

    record Measuring(Hand hand, Unit unit) implements Assignment {}

    /** A prepared configuration. The dispatcher's lock guards what changes. */
    static final class Hand {
        final Gap gap;
        final Specimen specimen;
        final Savings savings;
        private final Deque<Unit> waiting;
        private int running;
        private boolean failed;

        Hand(Gap gap, Specimen specimen, Savings savings, List<Unit> units) {
            this.gap = gap;
            this.specimen = specimen;
            this.savings = savings;
            this.waiting = new ArrayDeque<>(units);
        }
    }

    /** What became of a configuration when one of its units ended. */
    enum Fate {
        OPEN,
        FINISHED,
        ABANDONED
    }

    Dispatcher(List<Gap> gaps, Layout layout) {
        this.gaps = gaps;
        this.layout = layout;
        this.idle = layout.lanes();
    }

    /** Waits for work; empty when there is no more. */
    synchronized Optional<Assignment> next() throws InterruptedException {
        while (started < gaps.size() || held > 0) {
            Team.stopIfInterrupted();
            for (Hand hand : hands) {
                if (idle > 0 && !hand.waiting.isEmpty()) {
                    idle--;
                    hand.running++;
                    return Optional.of(new Measuring(hand, hand.waiting.remove()));
                }
            }
            if (started < gaps.size() && held < layout.hands() && idle >= layout.preparers(started, gaps.size())) {
                int lanes = layout.preparers(started, gaps.size());
                idle -= lanes;
                held++;
                return Optional.of(new Preparation(gaps.get(started++), lanes));
            }
            wait();
        }
        return Optional.empty();
    }

    /** Ends a preparation, which left units to measure if it gives a hand. */
    synchronized void prepared(Preparation preparation, Optional<Hand> hand) {
        idle += preparation.lanes;
        hand.ifPresentOrElse(hands::add, () -> held--);
        notifyAll();
    }

    /** Drops a configuration's remaining units, and says whether this was its first failure. */
    synchronized boolean abandon(Hand hand) {
        boolean first = !hand.failed;
        hand.failed = true;
        hand.waiting.clear();
        return first;
    }

    synchronized Fate measured(Hand hand) {
        idle++;
        hand.running--;
        notifyAll();
        if (hand.running > 0 || !hand.waiting.isEmpty()) {
            return Fate.OPEN;
        }
        hands.remove(hand);
        held--;
        return hand.failed ? Fate.ABANDONED : Fate.FINISHED;
    }

    synchronized List<Hand> inHand() {
        return List.copyOf(hands);
    }
}
