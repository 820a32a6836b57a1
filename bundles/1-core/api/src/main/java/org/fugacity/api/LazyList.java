package org.fugacity.api;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable list that makes each element when it is asked for, so that a million of them take no memory. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<? extends T> element;

    /** A table's row is asked for again for each cell that is read. Threads may race for it without harm. */
    private @Nullable Made<T> last;

    private record Made<T>(int index, T element) {}

    private LazyList(int size, IntFunction<? extends T> element) {
        this.size = size;
        this.element = element;
    }

    /** The function must always give equal elements for one index. */
    public static <T> List<T> of(int size, IntFunction<? extends T> element) {
        return new LazyList<>(size, element);
    }

    public static <S, T> List<T> map(List<S> list, Function<? super S, ? extends T> function) {
        return of(list.size(), index -> function.apply(list.get(index)));
    }

    /** It goes through the list once, and keeps the places of the elements that pass. */
    public static <T> List<T> filter(List<T> list, Predicate<? super T> wanted) {
        int[] places = IntStream.range(0, list.size())
                .filter(index -> wanted.test(list.get(index)))
                .toArray();
        return of(places.length, index -> list.get(places[index]));
    }

    public static <T> List<T> concat(List<? extends List<? extends T>> lists) {
        List<? extends List<? extends T>> parts = List.copyOf(lists);
        return of(parts.stream().mapToInt(List::size).sum(), index -> {
            int part = 0;
            int within = index;
            while (within >= parts.get(part).size()) {
                within -= parts.get(part++).size();
            }
            return parts.get(part).get(within);
        });
    }

    /** An immutable copy, unless the list is a lazy one. */
    public static <T> List<T> copyOf(List<T> list) {
        return list instanceof LazyList ? list : List.copyOf(list);
    }

    @Override
    public T get(int index) {
        Made<T> made = last;
        if (made == null || made.index != index) {
            made = new Made<>(index, element.apply(Objects.checkIndex(index, size)));
            last = made;
        }
        return made.element;
    }

    @Override
    public int size() {
        return size;
    }
}
