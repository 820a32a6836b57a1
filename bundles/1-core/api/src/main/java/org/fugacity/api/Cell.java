package org.fugacity.api;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.numerics.Estimate;

/** One value of a {@link Table}. Its {@code toString} has full precision and does not depend on the locale. */
public sealed interface Cell {
    /** What could not be computed. */
    static Cell empty() {
        return new Empty();
    }

    /** NaN gives an empty cell. */
    static Cell of(double value) {
        return Double.isNaN(value) ? empty() : new Real(value);
    }

    static Cell of(long value) {
        return new Whole(value);
    }

    static Cell of(String value) {
        return new Text(value);
    }

    static Cell of(OptionalDouble value) {
        return of(value.orElse(Double.NaN));
    }

    /** An unknown value gives an empty cell. An analysis asks its context instead, which knows what to keep. */
    static Cell of(Estimate estimate) {
        return estimate.isKnown()
                ? new Estimated(estimate.value(), ErrorBudget.of(estimate), Optional.of(estimate))
                : empty();
    }

    /** The same without the replicas, which a large table has no room for. */
    static Cell summarising(Estimate estimate) {
        return estimate.isKnown()
                ? new Estimated(estimate.value(), ErrorBudget.of(estimate), Optional.empty())
                : empty();
    }

    /** The value, if this is a number. */
    default OptionalDouble number() {
        return OptionalDouble.empty();
    }

    /** A measured or computed number. Infinity is written inf. */
    record Real(double value) implements Cell {
        @Override
        public OptionalDouble number() {
            return OptionalDouble.of(value);
        }

        @Override
        public String toString() {
            if (Double.isInfinite(value)) {
                return value > 0 ? "inf" : "-inf";
            }
            return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
        }
    }

    /** A value with its error, and perhaps with its replicas. */
    record Estimated(double value, ErrorBudget errors, Optional<Estimate> whole) implements Cell {
        @Override
        public OptionalDouble number() {
            return OptionalDouble.of(value);
        }

        @Override
        public String toString() {
            return new Real(value).toString();
        }
    }

    /** A count or an index. */
    record Whole(long value) implements Cell {
        @Override
        public OptionalDouble number() {
            return OptionalDouble.of((double) value);
        }

        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** A name or a status. */
    record Text(String value) implements Cell {
        @Override
        public String toString() {
            return value;
        }
    }

    /** No value. */
    record Empty() implements Cell {
        @Override
        public String toString() {
            return "";
        }
    }
}
