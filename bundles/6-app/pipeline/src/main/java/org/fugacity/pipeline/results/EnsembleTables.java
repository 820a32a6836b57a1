package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.text.AtomicFile;

/** The tables with rows for each ensemble or coefficient. */
final class EnsembleTables {
    private static final List<String> ENSEMBLES =
            Rows.columns("ensemble,temperature,beta,nx,ny,nz,nt,streams,configurations,sources,tau_int,block,"
                    + "independent,errors,missing,blocks,mass_light,mass_heavy,u0,spacing,a_fk");
    private static final List<String> COEFFICIENTS =
            Rows.columns("ensemble,temperature,coefficient,n,m,value,error,noise_share");
    private static final List<String> REPLICAS = Rows.columns("ensemble,replica,coefficient,n,m,value,origin");

    private record Term(
            EnsembleResult ensemble,
            String letter,
            Powers powers,
            Estimate estimate,
            Function<Statistics, Map<Powers, Double>> noise) {}

    private EnsembleTables() {}

    static Table ensembles(List<EnsembleResult> results) {
        return new Table(ENSEMBLES, results.stream().map(EnsembleTables::row).toList());
    }

    private static List<Cell> row(EnsembleResult result) {
        Parameters parameters = result.parameters();
        Optional<Lattice> lattice = result.lattice();
        Optional<Statistics> statistics = result.statistics();
        return List.of(
                Cell.of(result.name()),
                Cell.of(parameters.temperature()),
                Cell.of(parameters.beta()),
                Rows.whole(lattice, Lattice::nx),
                Rows.whole(lattice, Lattice::ny),
                Rows.whole(lattice, Lattice::nz),
                Line.ntOf(result),
                Rows.whole(statistics, Statistics::streams),
                Rows.whole(statistics, Statistics::configurations),
                Rows.whole(statistics, Statistics::sources),
                Cell.of(statistics.map(Statistics::tauInt).orElse(OptionalDouble.empty())),
                Rows.whole(statistics, Statistics::block),
                Cell.of(statistics.map(Statistics::independent).orElse(OptionalDouble.empty())),
                Rows.text(result.caveats().errors()),
                Rows.text(result.caveats().missingIsZero().map(zero -> zero ? "zero" : "unknown")),
                Rows.whole(statistics, Statistics::blocks),
                Cell.of(parameters.masses().map(Masses::light).orElse(Double.NaN)),
                Cell.of(parameters.masses().map(Masses::heavy).orElse(Double.NaN)),
                Cell.of(parameters.u0()),
                Cell.of(parameters.spacing()),
                Cell.of(result.lineage().scale().aFk()));
    }

    static Table coefficients(List<EnsembleResult> results) {
        return new Table(
                COEFFICIENTS,
                terms(results)
                        .map(term -> List.of(
                                Cell.of(term.ensemble.name()),
                                Cell.of(term.ensemble.parameters().temperature()),
                                Cell.of(term.letter),
                                Cell.of(term.powers.get(0)),
                                Cell.of(term.powers.get(1)),
                                Cell.of(term.estimate.value()),
                                Cell.of(term.estimate.error()),
                                Cell.of(term.ensemble
                                        .statistics()
                                        .map(term.noise)
                                        .map(shares -> shares.get(term.powers))
                                        .orElse(Double.NaN))))
                        .toList());
    }

    /** A coefficient has rows only for the origins of error that it depends on. */
    static AtomicFile.Content replicas(List<EnsembleResult> results) {
        Map<String, String> owners = ownOrigins(results);
        return Csv.of(
                REPLICAS,
                terms(results)
                        .flatMap(term -> term.estimate.origins().stream().flatMap(origin -> {
                            double[] values = term.estimate.replicas(origin);
                            String name = owners.getOrDefault(origin.name(), origin.name());
                            return IntStream.range(0, values.length)
                                    .mapToObj(replica -> List.of(
                                            Cell.of(term.ensemble.name()),
                                            Cell.of(replica),
                                            Cell.of(term.letter),
                                            Cell.of(term.powers.get(0)),
                                            Cell.of(term.powers.get(1)),
                                            Cell.of(values[replica]),
                                            name.equals(term.ensemble.name()) ? Cell.empty() : Cell.of(name)));
                        })));
    }

    /** A table tags its origins, as b6175@1f0c93aa. An ensemble that kept its name is written plainly again. */
    private static Map<String, String> ownOrigins(List<EnsembleResult> results) {
        var owners = new HashMap<String, String>();
        for (EnsembleResult result : results) {
            Stream.ofNullable(result.coefficients().pressure().get(Powers.of(0, 2)))
                    .flatMap(estimate -> estimate.origins().stream())
                    .map(Origin::name)
                    .filter(origin -> origin.matches(Pattern.quote(result.name()) + "@\\p{XDigit}{8}"))
                    .findFirst()
                    .ifPresent(origin -> owners.put(origin, result.name()));
        }
        return owners;
    }

    private static Stream<Term> terms(List<EnsembleResult> results) {
        var terms = new ArrayList<Term>();
        for (EnsembleResult result : results) {
            result.coefficients()
                    .pressure()
                    .forEach((powers, estimate) ->
                            terms.add(new Term(result, "c", powers, estimate, Statistics::pressureNoise)));
            result.coefficients()
                    .interaction()
                    .forEach((powers, estimate) ->
                            terms.add(new Term(result, "b", powers, estimate, Statistics::interactionNoise)));
        }
        return terms.stream();
    }
}
