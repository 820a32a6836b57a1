package org.fugacity.pipeline.study;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.quark.Estimator;
import org.fugacity.lattice.Lattice;

/**
 * What one ensemble's estimator said when the run began. Numbers of sources go in lists beside its parts, with 0 for an
 * exact one.
 *
 * @param memory what its defaults were chosen for
 * @param matrices the hopping terms of a configuration, which share that memory: two where the flavours differ in imaginary mu
 * @param usesMemory whether the memory can change its definition
 */
public record Estimation(
        Lattice lattice,
        Masses masses,
        int order,
        long memory,
        int matrices,
        boolean usesMemory,
        String definition,
        List<Estimator.Part> parts) {
    static Estimation of(
            Estimator given, Lattice lattice, Masses masses, int order, int matrices, LongSupplier firstMemory) {
        boolean usesMemory = !given.fittedTo(lattice, masses, order, 0)
                .definition()
                .equals(given.fittedTo(lattice, masses, order, Long.MAX_VALUE).definition());
        long memory = usesMemory ? firstMemory.getAsLong() : Long.MAX_VALUE;
        Estimator fitted = given.fittedTo(lattice, masses, order, memory / matrices);
        return new Estimation(
                lattice, masses, order, memory, matrices, usesMemory, fitted.definition(), fitted.parts(order));
    }

    /** The plug-in's estimator, with its defaults chosen for this ensemble. */
    public Estimator fit(Estimator given) {
        return given.fittedTo(lattice, masses, order, memory / matrices);
    }

    public Estimator.Part part(String name) {
        return parts.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public List<Integer> firstSources() {
        return parts.stream()
                .map(part -> part.sources().map(Estimator.Sources::first).orElse(0))
                .toList();
    }

    public List<Integer> mostSources() {
        return parts.stream()
                .map(part -> part.sources().map(Estimator.Sources::most).orElse(0))
                .toList();
    }

    /** As "32", or for several parts "32 higher-derivatives + 256 first-derivative". */
    public String describe(List<Integer> sources) {
        return parts.size() == 1
                ? sources.get(0).toString()
                : IntStream.range(0, parts.size())
                        .filter(index -> sources.get(index) > 0)
                        .mapToObj(index ->
                                sources.get(index) + " " + parts.get(index).name())
                        .collect(Collectors.joining(" + "));
    }
}
