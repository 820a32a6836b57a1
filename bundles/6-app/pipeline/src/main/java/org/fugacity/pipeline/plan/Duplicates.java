package org.fugacity.pipeline.plan;

import java.util.HashMap;
import java.util.List;
import org.fugacity.api.Notices;
import org.fugacity.api.source.Configuration;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.study.Ensemble;

/** Finds gauge fields that occur twice among finished configurations. */
public final class Duplicates {
    private record Member(Ensemble ensemble, Configuration configuration) {
        /** One file in two ensembles is meant so, as for two valence masses; so is a field that a Metropolis step kept. */
        boolean isCopyOf(Member first) {
            return ensemble.generator().isEmpty()
                    && (ensemble.equals(first.ensemble)
                            || !configuration.fingerprint().equals(first.configuration.fingerprint()));
        }

        @Override
        public String toString() {
            return configuration.name() + " of " + ensemble;
        }
    }

    private Duplicates() {}

    public static void warn(List<Demand> demands, Store store, Notices notices) {
        var byHash = new HashMap<String, Member>();
        for (Demand demand : demands) {
            for (Configuration configuration : demand.configurations()) {
                var member = new Member(demand.ensemble(), configuration);
                Member first = byHash.putIfAbsent(demand.hash(configuration, store), member);
                if (first != null && member.isCopyOf(first)) {
                    notices.warn(first + " and " + member
                            + " hold the same gauge field, which counts twice. If one is a copy, take it out.");
                }
            }
        }
    }
}
