package org.fugacity.chiral;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** The tables with rows for each ensemble. */
final class ChiralTables {
    private static final Powers CONSTANT = Powers.of(0, 0);

    private ChiralTables() {}

    static Table overview(TableBuilder rows, List<EnsembleResult> ensembles) {
        for (EnsembleResult ensemble : ensembles) {
            Optional<ChiralMoments> moments = ensemble.chiral();
            Optional<ScaledChiral> scaled = ChiralScaling.of(ensemble);
            rows.next(ensemble)
                    .cell("nt", Line.ntOf(ensemble))
                    .estimate("subtracted", ChiralScaling.subtracted(ensemble))
                    .estimate(
                            "order_parameter",
                            scaled.filter(ScaledChiral::kaonScale).map(ScaledChiral::orderParameter))
                    .estimate("chi_disconnected", moments.flatMap(ChiralMoments::disconnected))
                    .estimate("polyakov", moments.flatMap(ChiralMoments::polyakov))
                    .estimate("chi_polyakov", moments.flatMap(ChiralMoments::polyakovSusceptibility))
                    .estimate("scaled_condensate", scaled.map(ScaledChiral::orderParameter))
                    .estimate("scaled_susceptibility", scaled.flatMap(ScaledChiral::susceptibility))
                    .errors(List.of(ensemble), 2);
        }
        return rows.table();
    }

    static Table condensates(TableBuilder rows, List<EnsembleResult> ensembles) {
        rows.header("ensemble,temperature,flavour,n,m,value,error");
        for (EnsembleResult ensemble : ensembles) {
            for (Flavour flavour : Flavour.values()) {
                ensemble.chiral()
                        .ifPresent(moments -> moments.condensate(flavour)
                                .forEach((powers, term) -> rows.next(ensemble)
                                        .text("flavour", flavour.toString())
                                        .whole("n", powers.get(0))
                                        .whole("m", powers.get(1))
                                        .estimate("value", term)
                                        .errors(List.of(ensemble), powers.order())));
            }
        }
        return rows.table();
    }

    /** Values and replicas, from which the source {@code table} makes all else again. */
    static Table moments(List<EnsembleResult> ensembles) {
        var rows = new TableBuilder().header("ensemble,quantity,n,m,replica,value");
        for (EnsembleResult each : ensembles) {
            each.chiral().ifPresent(moments -> {
                for (Flavour flavour : Flavour.values()) {
                    moments.condensate(flavour)
                            .forEach((powers, term) -> add(rows, each, flavour.toString(), powers, term));
                    Optional.ofNullable(moments.upDown().get(flavour))
                            .ifPresent(term -> add(rows, each, flavour + "_ud", Powers.of(1, 1), term));
                }
                moments.disconnected().ifPresent(term -> add(rows, each, "chi_disconnected", CONSTANT, term));
                moments.polyakov().ifPresent(term -> add(rows, each, "polyakov", CONSTANT, term));
                moments.polyakovSusceptibility().ifPresent(term -> add(rows, each, "chi_polyakov", CONSTANT, term));
            });
        }
        return rows.table();
    }

    /** The value, and then its replicas. */
    private static void add(TableBuilder rows, EnsembleResult ensemble, String quantity, Powers powers, Estimate term) {
        Consumer<TableBuilder> keys = row -> row.text("ensemble", ensemble.name())
                .text("quantity", quantity)
                .whole("n", powers.get(0))
                .whole("m", powers.get(1));
        rows.next().with(keys).number("value", term.value());
        if (term.isKnown()) {
            rows.next().with(keys).estimate("value", term);
        }
    }
}
