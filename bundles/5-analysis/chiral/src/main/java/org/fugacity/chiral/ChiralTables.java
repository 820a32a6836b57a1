package org.fugacity.chiral;

import java.util.List;
import java.util.function.Consumer;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** The tables with rows for each ensemble. */
final class ChiralTables {
    private ChiralTables() {}

    static Table overview(TableBuilder rows, List<ChiralEnsemble> ensembles) {
        ensembles.forEach(each -> next(rows, each)
                .cell("nt", each.nt())
                .estimate("subtracted", each.subtracted())
                .estimate(
                        "order_parameter",
                        each.scaled().filter(ScaledChiral::kaonScale).map(ScaledChiral::orderParameter))
                .estimate("chi_disconnected", each.moments().flatMap(ChiralMoments::disconnected))
                .estimate("polyakov", each.moments().flatMap(ChiralMoments::polyakov))
                .estimate("chi_polyakov", each.moments().flatMap(ChiralMoments::polyakovSusceptibility))
                .estimate("scaled_condensate", each.scaled().map(ScaledChiral::orderParameter))
                .estimate("scaled_susceptibility", each.scaled().flatMap(ScaledChiral::susceptibility)));
        return rows.table();
    }

    static Table condensates(TableBuilder rows, List<ChiralEnsemble> ensembles) {
        rows.header("ensemble,temperature,flavour,n,m,value,error");
        for (ChiralEnsemble each : ensembles) {
            for (Flavour flavour : Flavour.values()) {
                each.moments()
                        .ifPresent(moments -> moments.condensate(flavour)
                                .forEach((powers, term) -> next(rows, each)
                                        .text("flavour", flavour.toString())
                                        .whole("n", powers.get(0))
                                        .whole("m", powers.get(1))
                                        .estimate("value", term)));
            }
        }
        return rows.table();
    }

    /** Values and replicas, from which the source {@code table} makes all else again. */
    static Table moments(List<ChiralEnsemble> ensembles) {
        var rows = new TableBuilder().header("ensemble,quantity,n,m,replica,value");
        Powers constant = Powers.of(0, 0);
        for (ChiralEnsemble each : ensembles) {
            each.moments().ifPresent(moments -> {
                for (Flavour flavour : Flavour.values()) {
                    moments.condensate(flavour)
                            .forEach((powers, term) -> add(rows, each, flavour.toString(), powers, term));
                }
                moments.disconnected().ifPresent(term -> add(rows, each, "chi_disconnected", constant, term));
                moments.polyakov().ifPresent(term -> add(rows, each, "polyakov", constant, term));
                moments.polyakovSusceptibility().ifPresent(term -> add(rows, each, "chi_polyakov", constant, term));
            });
        }
        return rows.table();
    }

    /** The value, and then its replicas. */
    private static void add(TableBuilder rows, ChiralEnsemble ensemble, String quantity, Powers powers, Estimate term) {
        Consumer<TableBuilder> keys = row -> row.text("ensemble", ensemble.name())
                .text("quantity", quantity)
                .whole("n", powers.get(0))
                .whole("m", powers.get(1));
        rows.next().with(keys).number("value", term.value());
        if (term.isKnown()) {
            rows.next().with(keys).estimate("value", term);
        }
    }

    private static TableBuilder next(TableBuilder rows, ChiralEnsemble ensemble) {
        return rows.next().text("ensemble", ensemble.name()).number("temperature", ensemble.temperature());
    }
}
