package org.fugacity.pipeline.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.Supply;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.pipeline.spec.EnsembleSpec;

/** Refuses what does not go with an imaginary mu, and keeps a scan from taking the same data for several potentials. */
final class Potentials {
    private final Notices notices;

    /** The member that each scan's first file, or its first traces, belong to. */
    private final Map<List<Object>, String> owners = new HashMap<>();

    Potentials(Notices notices) {
        this.notices = notices;
    }

    static void check(EnsembleSpec spec, Parameters given) {
        boolean imaginary = !given.imaginaryMu().isZero();
        if (given.tuneU0() && (imaginary || spec.settings().scan().isPresent())) {
            throw spec.node()
                    .placeOf("u0")
                    .error(
                            "ensemble " + spec.name()
                                    + ": u0 is auto, which would give every imaginary mu another action",
                            "Tune u0 in a run at zero mu, and give that number.");
        }
        spec.partner().filter(unused -> imaginary).ifPresent(partner -> {
            throw partner.source()
                    .place()
                    .error(
                            "ensemble " + spec.name()
                                    + " is at imaginary mu, and a zero-temperature partner serves one at zero mu",
                            "Give the partner to an ensemble at zero mu, or add the potential 0 to the list.");
        });
    }

    /** The scan that an ensemble belongs to. Files that a list measures at each of its potentials make none. */
    Optional<String> scan(EnsembleSpec spec, Supply supply) {
        Optional<String> scan = spec.settings().scan();
        Optional<Object> data = scan.flatMap(name -> firstData(supply));
        if (data.isEmpty()) {
            return scan;
        }
        if (supply instanceof GaugeSupply && spec.listsPotentials()) {
            notices.warn(scan.get()
                    + " measures the same files at every imaginary mu, though their sea quarks had only one. So these cumulants are not those of QCD, and get no joint fit. Give each potential an entry with its own files, and imaginary-mu.scan: "
                    + scan.get() + ".");
            return Optional.empty();
        }
        String owner = owners.putIfAbsent(List.of(scan.get(), data.get()), spec.name());
        if (owner != null) {
            throw spec.node()
                    .place()
                    .error(
                            "the ensembles " + owner + " and " + spec.name() + " of the scan " + scan.get()
                                    + " read the same data",
                            "Give each potential an entry with its own data, and imaginary-mu.scan: " + scan.get()
                                    + ".");
        }
        return scan;
    }

    private static Optional<Object> firstData(Supply supply) {
        if (supply instanceof TraceSupply traces) {
            Traces first = traces.measurements().get(0).light();
            return Optional.of(List.of(first.value(Observable.LNDET, 1), first.value(Observable.LNDET, 2)));
        }
        return supply instanceof GaugeSupply gauge && !(supply instanceof Generator)
                ? gauge.configurations()
                        .get(0)
                        .path()
                        .map(file -> file.toAbsolutePath().normalize())
                : Optional.empty();
    }
}
