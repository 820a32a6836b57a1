package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ImaginaryCumulants;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.lines.Names;
import org.fugacity.lines.table.Columns;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Site;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Scan;
import org.fugacity.text.NumberText;

/** Makes the ensemble at zero mu that a measured scan stands for, and says what any joint fit has met. */
final class JointFits {
    private JointFits() {}

    /** Without c_00 and b_00. It has the chiral moments of the member at zero mu, and is as rough as the roughest. */
    static EnsembleResult of(Scan scan, Function<Ensemble, EnsembleResult> results) {
        List<EnsembleResult> members = scan.members().stream().map(results).toList();
        int order = scan.lead().order();
        JointFit pressure = JointFit.of(scan.name(), data(members, ImaginaryCumulants::pressure), order);
        JointFit interaction = pressure.alike("interaction", data(members, ImaginaryCumulants::interaction));
        OptionalInt sound = members.stream()
                .flatMapToInt(member -> member.caveats().soundOrder().stream())
                .map(own -> own < order ? own : Math.max(own, pressure.series().order()))
                .min();
        EnsembleResult fit = EnsembleResult.of(
                        scan.name(),
                        scan.parameters(),
                        scan.lattice(),
                        Coefficients.of(symmetric(pressure.series()), symmetric(interaction.series())))
                .with(scan.lineage())
                .with(new Caveats(sound, Optional.empty(), false))
                .with(pressure);
        return results.apply(scan.lead()).chiral().map(fit::with).orElse(fit);
    }

    /** The cumulants of p/T^4 that an ensemble has measured at its potential. */
    static List<Datum> data(EnsembleResult ensemble) {
        return data(List.of(ensemble), ImaginaryCumulants::pressure);
    }

    static void tell(String name, JointFit fit, Notices notices) {
        String range = "Im mu_B/T = " + NumberText.plain(fit.reach(), 3);
        List<String> leftOut = fit.data().stream()
                .filter(datum -> !fit.takes(datum.site()))
                .map(Datum::ensemble)
                .distinct()
                .toList();
        String without = leftOut.isEmpty() ? "." : ", and leaves out " + Names.list(leftOut) + ".";
        if (fit.seesRobergeWeiss()) {
            notices.warn(name
                    + " is above the Roberge-Weiss temperature, or close to it: its density jumps at Im mu_B/T = pi."
                    + " The joint fit ends at " + range + without);
        } else if (!leftOut.isEmpty()) {
            notices.warn("The joint fit " + name + " ends at " + range + without
                    + " No smooth form leads on to them, as near the Roberge-Weiss transition.");
        }
        if (fit.scatters()) {
            notices.warn("The cumulants of " + name + " scatter about the joint fit "
                    + NumberText.plain(fit.scatter(), 2) + " times as much as their errors say. "
                    + (fit.fails()
                            ? "No form describes them, so their terms are left empty."
                            : "Its errors are widened by that.")
                    + " Compare value and fitted in " + ImaginaryTable.NAME + ".csv.");
        } else if (fit.series().isEmpty()) {
            notices.warn(name + " has too few cumulants for a joint fit. Add potentials, or raise the order.");
        }
    }

    private static List<Datum> data(List<EnsembleResult> members, Function<ImaginaryCumulants, Series> quantity) {
        var data = new ArrayList<Datum>();
        for (EnsembleResult member : members) {
            ImaginaryMu mu = member.parameters().imaginaryMu();
            Coefficients atZero = member.coefficients();
            Series series = quantity.apply(member.imaginary()
                            .orElseGet(() -> new ImaginaryCumulants(
                                    atZero.pressure(Basis.CHARGES), atZero.interaction(Basis.CHARGES))))
                    .in(Basis.CHARGES);
            Powers.all(3, series.order()).stream()
                    .filter(powers -> powers.order() > 0)
                    .sorted(Columns.READING_ORDER)
                    .map(powers -> new Site(mu.baryon(), mu.strangeness(), powers))
                    .forEach(site -> data.add(new Datum(
                            member.name(),
                            site,
                            site.vanishes() ? Estimate.exact(0) : series.cumulant(site.powers()))));
        }
        return data;
    }

    /** The data are symmetric in u and d, which fits with weights of their own keep only within their errors. */
    private static Series symmetric(Series charges) {
        Series flavours = charges.in(Basis.FLAVOURS);
        var mean = new TreeMap<Powers, Estimate>();
        flavours.forEach((powers, term) -> mean.put(
                powers,
                Estimate.sum(
                        List.of(term, flavours.term(Powers.of(powers.get(1), powers.get(0), powers.get(2)))),
                        0.5,
                        0.5)));
        return new Series(Basis.FLAVOURS, mean);
    }
}
