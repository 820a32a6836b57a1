package org.fugacity.pipeline.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fugacity.api.FugacityException;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.SolverCost;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.RemovedFields;
import org.fugacity.pipeline.plugins.Installed;
import org.fugacity.pipeline.store.Definition;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.MeasuringPlugins;
import org.fugacity.pipeline.study.Method;
import org.fugacity.pipeline.study.RunContext;
import org.fugacity.pipeline.work.Progress;

/**
 * Estimates what an ensemble's measurement costs. It surveys one of the ensemble's fields, and asks the plug-ins how many
 * operations they would need on such a spectrum. Where that comes to little, it times the real work instead.
 */
final class MeasurementForecast {
    /** The largest random field. It is out of the caches, like all that it stands in for. */
    private static final Lattice LARGEST_STAND_IN = new Lattice(16, 16, 16, 8);

    /** Gives about as many near-zero modes, and so iterations, as the coarse lattices of the crossover have. */
    private static final double ROUGHNESS = 0.33;

    private static final double TYPICAL_U0 = 0.86;

    /** The longest sample that is timed whole, and the time after which none is begun. In core-seconds. */
    private static final double SAMPLE_SECONDS = 3;

    private static final double ALL_SAMPLES_SECONDS = 10;

    /** After this, an earlier survey serves the remaining ensembles. */
    private static final double ALL_SURVEYS_SECONDS = 45;

    private final RunContext run;
    private final Progress progress;
    private final List<Surveyed> surveys = new ArrayList<>();
    private double samplingSeconds;
    private double surveyingSeconds;

    private record Surveyed(Demand demand, Configuration field, FieldSurvey survey) {
        /** The light mass stands for the spacing, along a line of constant physics. */
        double distance(Demand other) {
            return Math.abs(Math.log(other.method().workload().masses().get(0)
                            / demand.method().workload().masses().get(0)))
                    + Math.abs(Math.log(
                            (double) lattice(other).volume() / lattice(demand).volume()));
        }
    }

    private record RandomField(Lattice lattice, String name, String stream, String fingerprint)
            implements Configuration {
        RandomField(Lattice lattice, String why) {
            this(lattice, "a random field, since " + why, "", "");
        }

        @Override
        public GaugeField read(Team team) {
            return GaugeField.random(lattice, Seed.of(0), ROUGHNESS);
        }
    }

    MeasurementForecast(RunContext run, Progress progress) {
        this.run = run;
        this.progress = progress;
    }

    /** The demand with the units that are priced. A u0 that is yet to be tuned is guessed. */
    static Demand withU0(Demand demand) {
        Parameters given = demand.ensemble().parameters();
        return new Demand(
                demand.ensemble(),
                demand.method(),
                demand.configurations(),
                demand.sources(),
                demand.method().units(demand.sources(), given.withU0(given.u0().orElse(TYPICAL_U0))));
    }

    MeasurementCost cost(Demand demand) {
        Optional<Device> device = Optional.empty();
        try {
            if (run.devices().areUsed()) {
                device = Optional.of(run.devices().open().get(0));
                return onDevice(demand, device.get());
            }
            Configuration field = field(demand, run.machine().budget());
            Optional<MeasurementCost> counted = run.registry()
                    .best(Eigensolver.class)
                    .flatMap(Installed::service)
                    .map(eigensolver ->
                            count(demand, survey(demand, field, Optional.empty(), (Eigensolver) eigensolver)));
            if (counted.isPresent()
                    && (counted.get().of(TimedSample.units(demand)) > SAMPLE_SECONDS
                            || samplingSeconds > ALL_SAMPLES_SECONDS
                            || demand.method().leastMemory() > run.machine().budget())) {
                return counted.get();
            }
            run.machine().requireRoom(demand.method().leastMemory(), "a sample of " + demand.ensemble());
            progress.describe("timing units of " + demand.ensemble());
            var start = Stopwatch.start();
            MeasurementCost timed = TimedSample.of(demand, field, samplingSeconds > 0);
            samplingSeconds += start.seconds();
            return timed;
        } catch (FugacityException e) {
            run.notices().warn("The sample for the cost failed: " + e.problem());
            return new MeasurementCost(Double.NaN, unit -> Double.NaN, "Its cost is not known.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            device.ifPresent(Device::close);
        }
    }

    private MeasurementCost onDevice(Demand demand, Device device) {
        var eigensolver = (Eigensolver) run.registry()
                .best(Eigensolver.class)
                .flatMap(Installed::service)
                .orElseThrow(() -> new RunException("no eigensolver is installed", "Install Fugacity again."));
        long room = Math.min(run.machine().budget(), (long) (Device.USABLE_SHARE * device.memory()));
        return count(demand, survey(demand, field(demand, room), Optional.of(device), eigensolver));
    }

    /** The last configuration that still has a file, which is the furthest from a stream's start. */
    private Configuration field(Demand demand, long room) {
        Lattice own = lattice(demand);
        Lattice standIn = own.volume() <= LARGEST_STAND_IN.volume() ? own : LARGEST_STAND_IN;
        List<Configuration> all = demand.configurations();
        Optional<Configuration> last = IntStream.rangeClosed(1, all.size())
                .mapToObj(back -> all.get(all.size() - back))
                .filter(one -> !RemovedFields.isGone(demand.ensemble(), one))
                .findFirst();
        if (last.isEmpty()) {
            return new RandomField(standIn, all.isEmpty() ? "none is generated yet" : "its gauge files are gone");
        }
        Kernels kernels = demand.method().plugins().kernels().worker();
        return FieldSurvey.memory(kernels, own) > room
                ? new RandomField(standIn, "its own does not fit into this process")
                : last.get();
    }

    private Surveyed survey(Demand demand, Configuration field, Optional<Device> device, Eigensolver eigensolver) {
        if (surveyingSeconds > ALL_SURVEYS_SECONDS) {
            return surveys.stream()
                    .min(Comparator.comparingDouble(earlier -> earlier.distance(demand)))
                    .orElseThrow();
        }
        MeasuringPlugins plugins = demand.method().plugins();
        if (field instanceof RandomField random) {
            run.machine()
                    .requireRoom(
                            FieldSurvey.memory(plugins.kernels().worker(), random.lattice),
                            "a survey of " + demand.ensemble());
        }
        var start = Stopwatch.start(device);
        var surveyed = new Surveyed(
                demand,
                field,
                FieldSurvey.of(
                        field,
                        plugins,
                        device,
                        demand.units().get(0).definition(),
                        eigensolver,
                        run.machine().threads(),
                        step -> progress.describe(step + " a field for " + demand.ensemble())));
        surveyingSeconds += start.seconds();
        surveys.add(surveyed);
        return surveyed;
    }

    private static MeasurementCost count(Demand demand, Surveyed surveyed) {
        Method method = demand.method();
        Lattice lattice = lattice(demand);
        FieldSurvey survey = surveyed.survey.scaledTo(lattice);
        MeasuringPlugins plugins = method.plugins();
        Estimator estimator = method.estimation().fit(plugins.estimator().worker());
        SolverCost solver = plugins.solver().worker().cost(method.workload(), survey.spectrum());
        Cost preparation = estimator.preparationCost(lattice, survey.spectrum()).plus(solver.preparation());
        // Every configuration has the same units, and there may be many thousands of both.
        var seconds = new HashMap<Unit, Double>();
        for (Unit unit : demand.units()) {
            Definition definition = unit.definition();
            seconds.put(
                    unit,
                    survey.seconds(estimator.batchCost(
                            lattice,
                            method.order(),
                            survey.spectrum(),
                            definition.mass(),
                            method.estimation().part(definition.part()),
                            unit.batch(),
                            solver.solve().apply(definition.mass()))));
        }
        // A device does not wait for the smearing.
        return new MeasurementCost(
                method.estimation().matrices()
                        * ((method.deviceMemory() > 0 ? 0 : survey.loading()) + survey.seconds(preparation)),
                unit -> seconds.getOrDefault(unit, Double.NaN),
                basis(demand, surveyed, solver, survey.seconds(preparation)));
    }

    private static String basis(Demand demand, Surveyed surveyed, SolverCost solver, double modeSeconds) {
        FieldSurvey measured = surveyed.survey;
        List<Double> masses = demand.method().workload().masses();
        return String.format(
                Locale.ROOT,
                "Measured on %s%s (%s): reading and smearing, %s; a pair of hops, %.3g ms; the spectrum. Scaled from these%s:"
                        + " a solve as %.0f light or %.0f heavy pairs of hops%s. Good to about a factor of two%s.",
                measured.field(),
                surveyed.demand.ensemble().equals(demand.ensemble()) ? "" : ", for " + surveyed.demand.ensemble(),
                measured.lattice(),
                Forecast.time(measured.loading(), ""),
                1e3 * measured.application(),
                measured.lattice().equals(lattice(demand)) ? "" : ", and by the volume",
                solver.solve().apply(masses.get(0)).applications(),
                solver.solve().apply(masses.get(1)).applications(),
                modeSeconds > 0
                        ? ", and the low modes as "
                                + Forecast.time(
                                        modeSeconds,
                                        Forecast.unit(demand.method().deviceMemory())) + " a configuration"
                        : "",
                surveyed.field instanceof RandomField
                                || !surveyed.demand.ensemble().equals(demand.ensemble())
                        ? ", if its own fields are alike"
                        : "");
    }

    private static Lattice lattice(Demand demand) {
        return demand.method().workload().lattice();
    }
}
