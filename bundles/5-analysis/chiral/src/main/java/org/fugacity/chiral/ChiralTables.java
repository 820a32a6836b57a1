package org.fugacity.chiral;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** The tables with rows for each ensemble. */
final class ChiralTables {
    private ChiralTables() {}

    static Table overview(Function<Estimate, Cell> cell, List<ChiralEnsemble> ensembles) {
        return new Table(
                columns(
                        "ensemble,temperature,nt",
                        "subtracted,order_parameter,chi_disconnected,polyakov,chi_polyakov,scaled_condensate,scaled_susceptibility"),
                ensembles.stream()
                        .map(each -> row(
                                cell,
                                List.of(Cell.of(each.name()), Cell.of(each.temperature()), each.nt()),
                                List.of(
                                        each.subtracted(),
                                        each.scaled()
                                                .filter(ScaledChiral::kaonScale)
                                                .map(ScaledChiral::orderParameter),
                                        each.moments().flatMap(ChiralMoments::disconnected),
                                        each.moments().flatMap(ChiralMoments::polyakov),
                                        each.moments().flatMap(ChiralMoments::polyakovSusceptibility),
                                        each.scaled().map(ScaledChiral::orderParameter),
                                        each.scaled().flatMap(ScaledChiral::susceptibility))))
                        .toList());
    }

    static Table condensates(Function<Estimate, Cell> cell, List<ChiralEnsemble> ensembles) {
        var rows = new ArrayList<List<Cell>>();
        for (ChiralEnsemble each : ensembles) {
            for (Flavour flavour : Flavour.values()) {
                each.moments()
                        .ifPresent(moments -> moments.condensate(flavour)
                                .forEach((powers, term) -> rows.add(row(
                                        cell,
                                        List.of(
                                                Cell.of(each.name()),
                                                Cell.of(each.temperature()),
                                                Cell.of(flavour.toString()),
                                                Cell.of(powers.get(0)),
                                                Cell.of(powers.get(1))),
                                        List.of(Optional.of(term))))));
            }
        }
        return new Table(List.of("ensemble", "temperature", "flavour", "n", "m", "value", "error"), rows);
    }

    /** Values and replicas, from which the source {@code table} makes all else again. */
    static Table moments(List<ChiralEnsemble> ensembles) {
        var rows = new ArrayList<List<Cell>>();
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
        return new Table(List.of("ensemble", "quantity", "n", "m", "replica", "value"), rows);
    }

    /** The moments' only origin of error is the ensemble's own jackknife. */
    private static void add(
            List<List<Cell>> rows, ChiralEnsemble ensemble, String quantity, Powers powers, Estimate term) {
        double[] replicas = term.origins().isEmpty()
                ? new double[0]
                : term.replicas(term.origins().get(0));
        for (int replica = -1; replica < replicas.length; replica++) {
            rows.add(List.of(
                    Cell.of(ensemble.name()),
                    Cell.of(quantity),
                    Cell.of(powers.get(0)),
                    Cell.of(powers.get(1)),
                    replica < 0 ? Cell.empty() : Cell.of(replica),
                    Cell.of(replica < 0 ? term.value() : replicas[replica])));
        }
    }

    /** The keys, then each quantity with its twin for the error. */
    static List<String> columns(String keys, String quantities) {
        return Stream.concat(
                        Stream.of(keys.split(",")),
                        Stream.of(quantities.split(",")).flatMap(name -> Stream.of(name, name + "_error")))
                .toList();
    }

    static List<Cell> row(Function<Estimate, Cell> cell, List<Cell> keys, List<Optional<Estimate>> quantities) {
        var row = new ArrayList<>(keys);
        for (Optional<Estimate> quantity : quantities) {
            row.add(quantity.map(cell).orElse(Cell.empty()));
            row.add(quantity.map(known -> Cell.of(known.error())).orElse(Cell.empty()));
        }
        return row;
    }
}
