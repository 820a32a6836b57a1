package org.fugacity.pipeline.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Site;

/** The cumulants at every imaginary potential, beside the joint fit's value, and the replicas that they are read back with. */
final class ImaginaryTable {
    static final String NAME = "imaginary-cumulants";
    static final String REPLICAS = NAME + "-replicas";

    private ImaginaryTable() {}

    static void publish(List<EnsembleResult> results, ResultFiles files) {
        var rows = new TableBuilder(files::cell)
                .header("ensemble,temperature,imaginary_baryon,imaginary_strangeness,b,q,s,value,error,fitted,scan");
        var replicas = new TableBuilder().header("ensemble,replica,b,q,s,value");
        for (EnsembleResult result : results) {
            Optional<JointFit> fit = result.jointFit();
            boolean alone = !result.isAtZeroMu() && result.lineage().scan().isEmpty();
            for (Datum datum : fit.map(JointFit::data).orElseGet(() -> alone ? JointFits.data(result) : List.of())) {
                Site site = datum.site();
                Consumer<TableBuilder> cumulant = row -> row.text("ensemble", datum.ensemble())
                        .whole("b", site.powers().get(0))
                        .whole("q", site.powers().get(1))
                        .whole("s", site.powers().get(2))
                        .estimate("value", datum.value());
                rows.next(result)
                        .with(cumulant)
                        .number("imaginary_baryon", site.baryon())
                        .number("imaginary_strangeness", site.strangeness());
                fit.ifPresent(
                        joint -> rows.number("fitted", joint.at(site).value()).text("scan", result.name()));
                if (datum.value().isKnown()) {
                    replicas.next().with(cumulant);
                }
            }
        }
        Table table = rows.table();
        if (!table.rows().isEmpty()) {
            files.table(NAME, table);
            files.file(REPLICAS + ".csv", files.replicas(results).of(replicas.table()));
        }
    }
}
