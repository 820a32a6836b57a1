package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** The tables with rows for each ensemble or coefficient. */
final class EnsembleTables {
    private static final String ENSEMBLES =
            "ensemble,temperature,beta,nx,ny,nz,nt,streams,configurations,sources,tau_int,block,"
                    + "independent,errors,missing,blocks,mass_light,mass_heavy,u0,spacing,a_fk,temperature_error,label,theory,mass_ratio,scale,table,n_tau,"
                    + "imaginary_baryon,imaginary_strangeness,scan";

    private record Term(EnsembleResult ensemble, String letter, Powers powers, Estimate estimate) {
        void name(TableBuilder row) {
            row.text("coefficient", letter).whole("n", powers.get(0)).whole("m", powers.get(1));
        }

        double noiseShare() {
            return ensemble.statistics()
                    .map(statistics -> (letter.equals("c") ? statistics.pressureNoise() : statistics.interactionNoise())
                            .get(powers))
                    .orElse(Double.NaN);
        }
    }

    private EnsembleTables() {}

    static Table ensembles(List<EnsembleResult> ensembles) {
        var rows = new TableBuilder().header(ENSEMBLES);
        for (EnsembleResult ensemble : ensembles) {
            Parameters parameters = ensemble.parameters();
            Lineage lineage = ensemble.lineage();
            rows.next(ensemble)
                    .number("beta", parameters.beta())
                    .cell("nt", Line.ntOf(ensemble))
                    .number("u0", parameters.u0())
                    .number("spacing", parameters.spacing())
                    .number("a_fk", lineage.scale().aFk())
                    .text("label", lineage.label().orElse(""))
                    .text("theory", lineage.theory().orElse(""))
                    .number("mass_ratio", ensemble.massRatio())
                    .text("scale", lineage.scale().name().orElse(""))
                    .text("table", lineage.table().orElse(""))
                    .number("imaginary_baryon", parameters.imaginaryMu().baryon())
                    .number("imaginary_strangeness", parameters.imaginaryMu().strangeness())
                    .text("scan", lineage.scan().orElse(""));
            ensemble.nt().ifPresent(nt -> rows.whole("n_tau", nt));
            ensemble.lattice()
                    .ifPresent(box ->
                            rows.whole("nx", box.nx()).whole("ny", box.ny()).whole("nz", box.nz()));
            parameters
                    .masses()
                    .ifPresent(
                            masses -> rows.number("mass_light", masses.light()).number("mass_heavy", masses.heavy()));
            ensemble.statistics()
                    .ifPresent(statistics -> rows.whole("streams", statistics.streams())
                            .whole("configurations", statistics.configurations())
                            .whole("sources", statistics.sources())
                            .number("tau_int", statistics.tauInt())
                            .whole("block", statistics.block())
                            .whole("blocks", statistics.blocks())
                            .number("independent", statistics.independent()));
            ensemble.caveats().errors().ifPresent(errors -> rows.text("errors", errors.toString()));
            ensemble.caveats().missingIsZero().ifPresent(zero -> rows.text("missing", zero ? "zero" : "unknown"));
            temperature(ensemble).ifPresent(temperature -> rows.number("temperature_error", temperature.error()));
        }
        return rows.table();
    }

    /** The temperatures that have an error, for the replicas that correlate them. */
    static Table temperatures(List<EnsembleResult> ensembles) {
        var rows = new TableBuilder().header("ensemble,replica");
        ensembles.forEach(ensemble -> temperature(ensemble)
                .ifPresent(temperature ->
                        rows.next().text("ensemble", ensemble.name()).estimate("value", temperature)));
        return rows.table();
    }

    /** T (1 + shift of ln T). */
    private static Optional<Estimate> temperature(EnsembleResult ensemble) {
        Estimate shift = ensemble.lineage().scale().shift();
        return ensemble.temperature().isEmpty() || shift.origins().isEmpty()
                ? Optional.empty()
                : Optional.of(Estimate.exact(1)
                        .plus(shift)
                        .times(ensemble.temperature().getAsDouble()));
    }

    static Table coefficients(List<EnsembleResult> ensembles, Function<Estimate, Cell> cells) {
        var rows =
                new TableBuilder(cells).header("ensemble,temperature,coefficient,n,m,value,error,noise_share,errors");
        for (Term term : terms(ensembles)) {
            rows.next(term.ensemble)
                    .with(term::name)
                    .estimate("value", term.estimate)
                    .number("noise_share", term.noiseShare())
                    .errors(List.of(term.ensemble), term.powers.order());
        }
        return rows.table();
    }

    /** The known coefficients, for their replicas. */
    static Table whole(List<EnsembleResult> ensembles) {
        var rows = new TableBuilder().header("ensemble,replica,coefficient,n,m,value");
        terms(ensembles).stream()
                .filter(term -> term.estimate.isKnown())
                .forEach(term -> rows.next()
                        .text("ensemble", term.ensemble.name())
                        .with(term::name)
                        .estimate("value", term.estimate));
        return rows.table();
    }

    private static List<Term> terms(List<EnsembleResult> ensembles) {
        var terms = new ArrayList<Term>();
        for (EnsembleResult ensemble : ensembles) {
            ensemble.coefficients().pressure().forEach((powers, c) -> terms.add(new Term(ensemble, "c", powers, c)));
            ensemble.coefficients().interaction().forEach((powers, b) -> terms.add(new Term(ensemble, "b", powers, b)));
        }
        return terms;
    }
}
