package org.fugacity.pipeline.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Site;

/** The ensembles of one joint fit. As a place among the others it is that fit, at zero mu. */
public record Scan(String name, List<Ensemble> members) implements Placed {
    public Scan {
        members = List.copyOf(members);
    }

    /** In the pipeline's order. */
    public static List<Scan> among(List<Ensemble> ensembles) {
        var byName = new LinkedHashMap<String, List<Ensemble>>();
        ensembles.forEach(ensemble -> ensemble.lineage()
                .scan()
                .ifPresent(scan -> byName.computeIfAbsent(scan, unused -> new ArrayList<>())
                        .add(ensemble)));
        return byName.entrySet().stream()
                .map(scan -> new Scan(scan.getKey(), scan.getValue()))
                .toList();
    }

    /** The member whose settings the fit has: that at zero mu, or else the first. */
    public Ensemble lead() {
        return members.stream().filter(Ensemble::isAtZeroMu).findFirst().orElse(members.get(0));
    }

    @Override
    public Parameters parameters() {
        return lead().parameters().with(ImaginaryMu.ZERO);
    }

    @Override
    public Optional<Lattice> lattice() {
        return lead().lattice();
    }

    @Override
    public Lineage lineage() {
        return lead().lineage().withScan(Optional.empty());
    }

    /** What the fit will hold, from what its lead would at zero mu. */
    Analysis.Outlook outlook(Analysis.Outlook ofLead) {
        List<Site> sites = members.stream()
                .map(member -> member.parameters().imaginaryMu())
                .map(mu -> new Site(mu.baryon(), mu.strangeness(), Powers.of(ofLead.order(), 0, 0)))
                .toList();
        return new Analysis.Outlook(
                name,
                parameters(),
                lattice(),
                lineage(),
                JointFit.order(sites, ofLead.order()),
                ofLead.interaction(),
                ofLead.zeroMu(),
                ofLead.flavours(),
                ofLead.traces() && lead().isAtZeroMu(),
                true);
    }

    /** Refuses a name that an ensemble has, and members that differ in more than their potential. */
    void check(List<Ensemble> all) {
        if (all.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
            throw lead().spec()
                    .node()
                    .place()
                    .error(
                            "the joint fit of this scan is named " + name + ", and so is an ensemble",
                            "Give one of them another name.");
        }
        for (Ensemble member : members) {
            traits(member).forEach((trait, value) -> {
                if (!value.equals(traits(lead()).get(trait))) {
                    throw member.spec()
                            .node()
                            .place()
                            .error(
                                    member + " differs in its " + trait + " from " + lead().name()
                                            + ", of the same scan " + name,
                                    "The members of a scan may differ only in imaginary-mu. Make them agree, or give it a scan of its own.");
                }
            });
        }
    }

    private static Map<String, Object> traits(Ensemble ensemble) {
        Parameters given = ensemble.parameters();
        return new TreeMap<>(Map.of(
                "lattice", ensemble.lattice(),
                "beta", given.beta(),
                "masses", given.masses(),
                "temperature", given.temperature(),
                "slopes", given.slopes().isPresent(),
                "u0", given.u0(),
                "order", ensemble.order(),
                "actions", ensemble.lineage().theory()));
    }
}
