package org.fugacity.pipeline.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.Supply;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.spec.EnsembleSpec;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.spec.Until;

/** An opened ensemble, or the zero-temperature partner of one. */
public final class Ensemble implements Placed {
    private final Identity identity;
    private final Optional<GaugeAction> gaugeAction;
    private final Optional<Method> method;
    private final Lineage lineage;
    private final Optional<Course> course;
    private final Function<Parameters, Supply> opener;

    private volatile Parameters given;
    private volatile Supply supply;

    /**
     * Which ensemble it is.
     *
     * @param order 0 for a partner
     * @param parent the ensemble whose partner it is
     */
    record Identity(EnsembleSpec spec, int order, Optional<Ensemble> parent) {
        String name() {
            return parent.isPresent() ? spec.partnerName() : spec.name();
        }

        Choice source() {
            return choice(Slot.SOURCE);
        }

        Choice choice(Slot slot) {
            return parent.flatMap(ensemble -> spec.partner())
                    .flatMap(partner -> partner.given(slot))
                    .orElseGet(() -> spec.choice(slot));
        }

        @Override
        public String toString() {
            return "ensemble " + name();
        }
    }

    Ensemble(
            Identity identity,
            Parameters given,
            Supply opened,
            Function<Parameters, Supply> opener,
            Optional<GaugeAction> gaugeAction,
            Optional<Method> method,
            Lineage lineage) {
        this.identity = identity;
        this.given = given;
        this.supply = opened;
        this.opener = opener;
        this.gaugeAction = gaugeAction;
        this.method = method;
        this.lineage = lineage;
        this.course = opened instanceof Generator generator && identity.parent.isEmpty()
                ? method.map(how -> new Course(
                        generator,
                        how.estimation(),
                        identity.choice(Slot.ESTIMATOR).settings()))
                : Optional.empty();
    }

    @Override
    public String name() {
        return identity.name();
    }

    /** A partner has its ensemble's. */
    public EnsembleSpec spec() {
        return identity.spec;
    }

    public int order() {
        return identity.order;
    }

    /** The plug-in of a slot: a partner's own, or else its ensemble's. */
    Choice choice(Slot slot) {
        return identity.choice(slot);
    }

    /** As a reduction sees it. Only for one that has configurations or traces. */
    public Reduction.Subject subject() {
        return new Reduction.Subject(name(), lattice().orElseThrow(), order(), parameters(), gaugeAction);
    }

    public Optional<Ensemble> parent() {
        return identity.parent;
    }

    public Supply supply() {
        return supply;
    }

    @Override
    public Lineage lineage() {
        return lineage;
    }

    /** The coupling at which its trajectory was asked for what the pipeline leaves out. */
    public OptionalDouble betaOnTrajectory() {
        return spec().settings().isComplete() && spec().settings().beta().isPresent()
                ? OptionalDouble.empty()
                : given.beta();
    }

    public Optional<Generator> generator() {
        return supply instanceof Generator generator ? Optional.of(generator) : Optional.empty();
    }

    public Optional<GaugeAction> gaugeAction() {
        return gaugeAction;
    }

    /** Present if it has gauge configurations. */
    public Optional<Method> method() {
        return method;
    }

    @Override
    public Optional<Lattice> lattice() {
        if (supply instanceof CoefficientSupply table) {
            return table.result().lattice();
        }
        return Optional.of(supply instanceof TraceSupply log ? log.lattice() : ((GaugeSupply) supply).lattice());
    }

    /** As far as they are known now: with a tuned u0, and with what the source records. */
    @Override
    public Parameters parameters() {
        Parameters known =
                given.tuneU0() ? generator().map(Generator::parameters).orElse(given) : given;
        Parameters recorded = tabled();
        return new Parameters(
                known.beta().isPresent() ? known.beta() : recorded.beta(),
                known.masses().or(recorded::masses),
                known.u0().isPresent() ? known.u0() : recorded.u0(),
                known.tuneU0(),
                knownTemperature(),
                known.spacing().isPresent() ? known.spacing() : recorded.spacing(),
                known.slopes(),
                known.imaginaryMu().isZero() ? recorded.imaginaryMu() : known.imaginaryMu());
    }

    private Parameters tabled() {
        return supply instanceof CoefficientSupply table ? table.result().parameters() : Parameters.UNKNOWN;
    }

    private OptionalDouble knownTemperature() {
        if (parent().isPresent()) {
            return OptionalDouble.empty();
        }
        if (given.temperature().isPresent()) {
            return given.temperature();
        }
        if (tabled().temperature().isPresent()) {
            return tabled().temperature();
        }
        return lattice().stream()
                .flatMapToDouble(lattice ->
                        given.spacing().stream().map(spacing -> Parameters.HBAR_C / (spacing * lattice.nt())))
                .findAny();
    }

    boolean awaitsU0() {
        return parent().isPresent() && given.tuneU0();
    }

    /** Takes up what other processes have decided, and says whether it can start. A partner waits for its ensemble to tune u0, and is then opened anew with that value. */
    public boolean settle() {
        course.ifPresent(Course::refresh);
        if (!awaitsU0()) {
            return true;
        }
        Parameters tuned = parent().get().parameters();
        if (tuned.tuneU0()) {
            return false;
        }
        given = given.withU0(tuned.u0().orElseThrow());
        supply = opener.apply(given);
        return true;
    }

    /** Whether its sources are chosen as it grows, and never topped up. */
    public boolean isSteered() {
        return course.filter(known -> !targets().isEmpty() || !known.stages().isEmpty())
                .isPresent();
    }

    /** The errors that the key until asks of it. */
    public List<Target> targets() {
        return parent().isPresent()
                ? List.of()
                : spec().settings().until().map(Until::targets).orElse(List.of());
    }

    /** Present if it is generated, and is no partner. */
    public Optional<Course> course() {
        return course;
    }

    /** Those chosen for a configuration, if not the estimator's own. */
    public Optional<List<Integer>> sources(Configuration configuration) {
        return course.flatMap(known -> known.stageOf(configuration).map(known::sources));
    }

    /** The bytes that its largest task needs. */
    public long leastMemory() {
        return Math.max(
                method.map(Method::leastMemory).orElse(0L),
                generator().map(Generator::memory).orElse(0L));
    }

    @Override
    public String toString() {
        return identity.toString();
    }
}
