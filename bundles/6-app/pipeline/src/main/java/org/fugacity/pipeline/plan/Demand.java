package org.fugacity.pipeline.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.StoredUnit;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Method;

/** What an ensemble asks of each of its configurations. Thread-safe. */
public final class Demand {
    private final Ensemble ensemble;
    private final Method method;
    private final List<Configuration> configurations;
    private final List<Integer> sources;
    private final List<Unit> units;
    private final Map<List<Integer>, List<Unit>> otherUnits = new ConcurrentHashMap<>();

    /**
     * The sources and units are those of a configuration for which the ensemble has chosen no others.
     *
     * @param sources the samples that the reduction takes of each of the estimator's parts; 0 of an exact one
     * @param units in the order in which they are best started
     */
    public Demand(
            Ensemble ensemble,
            Method method,
            List<Configuration> configurations,
            List<Integer> sources,
            List<Unit> units) {
        this.ensemble = ensemble;
        this.method = method;
        this.configurations = configurations;
        this.sources = sources;
        this.units = units;
    }

    /** With the number of sources that the estimator starts at. */
    public static Demand first(Ensemble ensemble) {
        return of(ensemble, ensemble.method().orElseThrow().estimation().firstSources());
    }

    /** The same on these configurations. */
    static Demand first(Ensemble ensemble, List<Configuration> configurations) {
        return of(
                ensemble,
                configurations,
                ensemble.method().orElseThrow().estimation().firstSources());
    }

    static Demand of(Ensemble ensemble, List<Integer> sources) {
        return of(ensemble, ((GaugeSupply) ensemble.supply()).configurations(), sources);
    }

    static Demand of(Ensemble ensemble, List<Configuration> configurations, List<Integer> sources) {
        Method method = ensemble.method().orElseThrow();
        return new Demand(ensemble, method, configurations, sources, method.units(sources, ensemble.parameters()));
    }

    /** The same demand on other configurations of the ensemble. */
    public Demand on(List<Configuration> others) {
        return new Demand(ensemble, method, others, sources, units);
    }

    public Ensemble ensemble() {
        return ensemble;
    }

    public Method method() {
        return method;
    }

    public List<Configuration> configurations() {
        return configurations;
    }

    public List<Integer> sources() {
        return sources;
    }

    public List<Integer> sources(Configuration configuration) {
        return ensemble.sources(configuration).orElse(sources);
    }

    public List<Unit> units() {
        return units;
    }

    public List<Unit> units(Configuration configuration) {
        List<Integer> own = sources(configuration);
        return own.equals(sources)
                ? units
                : otherUnits.computeIfAbsent(own, unused -> method.units(own, ensemble.parameters()));
    }

    /** Whether {@code sources: auto} may yet ask for more. */
    public boolean mayGrow() {
        return !ensemble.isSteered()
                && ensemble.order() > 0
                && !sources.equals(method.estimation().mostSources());
    }

    /** The units of all its configurations. */
    public long size() {
        return ensemble.isSteered()
                ? configurations.stream().mapToLong(one -> units(one).size()).sum()
                : (long) configurations.size() * units.size();
    }

    /** A rough cost. */
    double coreSecondsOfEach() {
        return units.stream().mapToDouble(method::coreSeconds).sum();
    }

    /** Those of the candidates that these records do not serve. */
    public List<Unit> missing(List<Unit> candidates, Segment stored) {
        return candidates.stream()
                .filter(unit -> stored.serving(unit, method.residual()).isEmpty())
                .toList();
    }

    /** One flavour's finished units, by batch. */
    public List<StoredUnit> stored(Configuration configuration, Flavour flavour, Segment records) {
        return units(configuration).stream()
                .filter(unit -> unit.flavour() == flavour)
                .map(unit -> records.serving(unit, method.residual()).orElseThrow(() -> lost(configuration)))
                .toList();
    }

    /** The hash of a finished configuration's links. */
    public String hash(Configuration configuration, Store store) {
        return store.hashOf(Fingerprint.of(configuration)).orElseThrow(() -> lost(configuration));
    }

    /** The records of a finished configuration. */
    public Segment records(Configuration configuration, Store store) {
        Team.stopIfInterrupted();
        return store.read(hash(configuration, store));
    }

    /** Reads one configuration at a time, once all are finished. */
    public Iterable<Measurement> measurements(Store store) {
        return () -> configurations.stream()
                .map(configuration -> measurement(configuration, records(configuration, store)))
                .iterator();
    }

    private Measurement measurement(Configuration configuration, Segment records) {
        return new Measurement(
                configuration.name(),
                configuration.stream(),
                records.loops(),
                traces(configuration, Flavour.LIGHT, records),
                traces(configuration, Flavour.HEAVY, records));
    }

    private Traces traces(Configuration configuration, Flavour flavour, Segment records) {
        List<StoredUnit> stored = stored(configuration, flavour, records);
        List<Integer> counts = sources(configuration);
        var parts = new ArrayList<Traces>();
        for (int index = 0; index < counts.size(); index++) {
            String part = method.estimation().parts().get(index).name();
            List<Traces> batches = stored.stream()
                    .filter(unit -> unit.unit().definition().part().equals(part))
                    .map(StoredUnit::traces)
                    .toList();
            if (!batches.isEmpty()) {
                parts.add(Traces.join(batches, counts.get(index)).as(part));
            }
        }
        return Traces.join(parts, Integer.MAX_VALUE);
    }

    private RunException lost(Configuration configuration) {
        return new RunException(
                ensemble + ", configuration " + configuration.name()
                        + ": it or its stored units changed during the run",
                "Run the same command again; it measures only what is missing.");
    }
}
