package org.fugacity.pipeline.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.study.Ensemble;

/** Refuses, before any work, a plan that needs generated gauge files which are gone, or which {@code keep} will remove. */
public final class RemovedFields {
    private RemovedFields() {}

    /** Whether it was generated, and its file has been removed or archived since. */
    public static boolean isGone(Ensemble ensemble, Configuration configuration) {
        return ensemble.generator().isPresent()
                && configuration.path().filter(Files::notExists).isPresent();
    }

    public static void requireNone(Plan plan, Store store) {
        List<MeasurementJob> gone = Stream.concat(
                        plan.measurement().stream(), plan.generation().stream().flatMap(job -> job.backlog().stream()))
                .filter(job -> isGone(job.ensemble(), job.configuration()))
                .toList();
        if (!gone.isEmpty()) {
            // Another process may have measured and removed them since the plan was made.
            store.refresh();
            List<MeasurementJob> needed = gone.stream()
                    .flatMap(job -> Planner.measurementJob(job.demand(), job.index(), store).stream())
                    .toList();
            if (!needed.isEmpty()) {
                throw refusal(needed);
            }
        }
        plan.demands().stream()
                .filter(demand -> demand.mayGrow() && plan.hasWorkFor(demand.ensemble()))
                .forEach(RemovedFields::requireKeptForTopUp);
    }

    private static InputException refusal(List<MeasurementJob> needed) {
        MeasurementJob first = needed.get(0);
        long count = needed.stream()
                .filter(job -> job.ensemble().equals(first.ensemble()))
                .count();
        Path file = first.configuration().path().orElseThrow();
        return new InputException(
                first.ensemble() + ": " + count + " of its configurations would have to be measured ("
                        + (first.reason().equals(Planner.NEW) ? "the store has nothing of them" : first.reason())
                        + "), but their gauge files are gone, first " + file,
                "Undo any change of the pipeline that asks for this, or put the files back. "
                        + remaking(first.ensemble()));
    }

    private static void requireKeptForTopUp(Demand demand) {
        Ensemble ensemble = demand.ensemble();
        String problem = ensemble + ": sources: auto may have to measure every configuration again, but ";
        Optional<Path> gone = demand.configurations().stream()
                .filter(configuration -> isGone(ensemble, configuration))
                .findFirst()
                .flatMap(Configuration::path);
        if (gone.isPresent()) {
            throw new InputException(
                    problem + "gauge files are gone, first " + gone.get(),
                    "Give the number of sources that they were measured with, or put the files back. "
                            + remaking(ensemble));
        }
        if (ensemble.generator().filter(Generator::removesFiles).isPresent()) {
            throw new InputException(
                    problem + "keep would have removed the gauge files by then",
                    "Give a number of sources, or let until choose them. Or leave keep out until the run has finished: it then removes the files.");
        }
    }

    private static String remaking(Ensemble ensemble) {
        return "Or delete the files stream-*.checkpoint in "
                + ensemble.generator().orElseThrow().folder()
                + ": the streams are then generated again from their seed, and measured along the way.";
    }
}
