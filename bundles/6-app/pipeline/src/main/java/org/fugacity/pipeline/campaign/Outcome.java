package org.fugacity.pipeline.campaign;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.Notices;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.text.NumberText;

/** How a campaign stands when tables are written: the rows of campaign.csv, and the same in words. */
public final class Outcome {
    public static final String TABLE = "campaign";

    private static final String COLUMNS =
            "ensemble,quantity,target,error,status,core_hours,core_hours_left,value,asked,core_hours_forecast";

    private enum Status {
        REACHED,
        OUT_OF_BUDGET,
        RUNNING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Study study;
    private final Notices notices;
    private final boolean complete;
    private final TableBuilder rows = new TableBuilder().header(COLUMNS);

    private Outcome(Study study, boolean complete) {
        this.study = study;
        this.notices = study.run().notices();
        this.complete = complete;
    }

    /**
     * It has no rows if there are no targets. The report is told what halving each ensemble's errors costs.
     *
     * @param complete whether the run has ended
     */
    public static Table of(
            Study study, Map<Ensemble, Demand> demands, Function<Ensemble, EnsembleResult> results, boolean complete) {
        var outcome = new Outcome(study, complete);
        for (Ensemble ensemble : study.ensembles()) {
            Optional<Demand> demand = Optional.ofNullable(demands.get(ensemble));
            EnsembleResult result = results.apply(ensemble);
            Optional<Ledger> ledger = demand.map(one -> new Ledger(one, study.store()));
            result.statistics().ifPresent(statistics -> Halving.tell(ensemble, statistics, ledger, outcome.notices));
            if (ensemble.targets().isEmpty()) {
                continue;
            }
            if (ensemble.course().isPresent()) {
                outcome.steered(new Review(
                        study,
                        demand.orElseThrow(),
                        coefficients(result),
                        result.statistics().orElseThrow()));
            } else {
                outcome.given(ensemble, result, ledger.map(Ledger::spent).orElse(Double.NaN));
            }
        }
        return outcome.rows.table();
    }

    /** A run's summary, with each ensemble's cost, and its status: reached only if all its targets are. */
    public static Table beside(Table summary, Table campaign) {
        if (campaign.rows().isEmpty()) {
            return summary;
        }
        var rows = new TableBuilder();
        for (Row ensemble : summary.read()) {
            rows.next().cells(ensemble);
            campaign.read().stream()
                    .filter(target -> target.text("ensemble").equals(ensemble.text("ensemble")))
                    .min(Comparator.comparing(target -> target.text("status").equals(Status.REACHED.toString())))
                    .ifPresent(worst -> rows.text("core-hours", NumberText.plain(worst.number("core_hours"), 3))
                            .text("until", worst.text("status")));
        }
        return rows.table();
    }

    private static Coefficients coefficients(EnsembleResult result) {
        return result.imaginary()
                .map(about -> Coefficients.of(about.pressure(), about.interaction()))
                .orElse(result.coefficients());
    }

    private void steered(Review review) {
        Ensemble ensemble = review.ensemble();
        Prospect prospect = review.prospect();
        for (Standing standing : prospect.standings()) {
            boolean reached = review.isThermalised() && (complete ? standing.isMet() : prospect.isSettled(standing));
            double needed = Math.max(prospect.needed(standing), review.isThermalised() ? 0 : prospect.owed());
            double left =
                    reached ? 0 : prospect.canForecast() && Double.isFinite(needed) ? review.cost(needed) : Double.NaN;
            row(ensemble, standing, reached, review.spent(), left)
                    .number("core_hours_forecast", firstForecast(ensemble, standing.target()));
            if (reached) {
                notices.note("Ensemble " + ensemble.name() + " has reached its target, " + against(standing) + ", in "
                        + Prices.inWords(review.spent(), 2) + ".");
            } else if (complete) {
                notices.warn("Ensemble " + ensemble.name() + " has not reached its target, " + against(standing) + ". "
                        + (prospect.isBeyondHelp(standing)
                                ? beyondHelp(standing)
                                : "It stopped at " + Purse.of(ensemble, study) + ". " + rest(review, standing, left)
                                        + " Raise until.core-hours, and the same command goes on from here."));
            }
        }
    }

    private static String rest(Review review, Standing standing, double left) {
        String why = (standing.isSound() ? "" : tooFew(standing) + " ")
                + (review.isThermalised() ? "" : "Its streams are not seen to have thermalised. ");
        if (!review.prospect().canForecast()) {
            return why + "There are too few configurations to tell what the rest would cost.";
        }
        return why
                + (standing.isOpenEnded()
                        ? "The value may be zero, and then no budget is enough for a share of it: an absolute error is the safer target."
                        : "The rest would cost about " + Prices.inWords(left, 2) + ".");
    }

    private static String beyondHelp(Standing standing) {
        return standing.estimate().isKnown()
                ? "Its fixed block is too short for the error to be trusted. Use block: auto."
                : "The input does not give this quantity.";
    }

    private static String tooFew(Standing standing) {
        return "The error is rough until there are "
                + ErrorQuality.fewestIndependent(standing.target().quantity().order())
                + " independent configurations.";
    }

    private static double firstForecast(Ensemble ensemble, Target target) {
        return ensemble.course().orElseThrow().stages().stream()
                .map(stage -> stage.forecast().get(target.toString()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** An ensemble that the run does not generate is only judged. */
    private void given(Ensemble ensemble, EnsembleResult result, double spent) {
        for (Target target : ensemble.targets()) {
            Standing standing = Standing.of(target, coefficients(result), result.statistics());
            row(ensemble, standing, standing.isMet(), spent, standing.isMet() ? 0 : Double.NaN);
            if (standing.isMet()) {
                notices.note("Ensemble " + ensemble.name() + " meets its target, " + against(standing) + ".");
            } else if (complete) {
                notices.warn("Ensemble " + ensemble.name() + " misses its target, " + against(standing)
                        + ", and its source cannot be extended." + shortfall(standing));
            }
        }
    }

    private static String shortfall(Standing standing) {
        double factor = Math.pow(standing.error() / standing.goal(), 2);
        return (factor > 1 && !standing.isOpenEnded()
                        ? " It needs about " + NumberText.plain(factor, 2) + " times its statistics."
                        : "")
                + (standing.isSound() ? "" : " " + tooFew(standing));
    }

    private static String against(Standing standing) {
        return "an error of " + standing.target().tolerance() + ", with " + standing;
    }

    private TableBuilder row(Ensemble ensemble, Standing standing, boolean reached, double spent, double left) {
        Status status = reached ? Status.REACHED : complete ? Status.OUT_OF_BUDGET : Status.RUNNING;
        return rows.next()
                .text("ensemble", ensemble.name())
                .text("quantity", standing.target().name())
                .number("target", standing.goal())
                .number("error", standing.error())
                .text("status", status.toString())
                .number("core_hours", spent / Prices.HOUR)
                .number("core_hours_left", left / Prices.HOUR)
                .number("value", standing.estimate().value())
                .text("asked", standing.target().tolerance().toString());
    }
}
