package org.fugacity.generation.stream;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.source.Configuration;
import org.fugacity.numerics.Autocorrelation;

/** What all the trajectories of an ensemble say of the autocorrelation of its configurations. Drift counts as such. */
final class DenseHistories {
    private DenseHistories() {}

    static List<StreamHistory> at(List<Configuration> configurations, List<Production> streams) {
        Map<String, List<HistoryRow>> histories = streams.stream()
                .collect(Collectors.toMap(
                        stream -> stream.chain().name(),
                        stream -> stream.chain().history()));
        double[][] values = new double[HistoryRow.OBSERVABLES.size()][configurations.size()];
        int[] gaps = new int[configurations.size()];
        int pairs = 0;
        String stream = "";
        int before = 0;
        for (int c = 0; c < configurations.size(); c++) {
            Configuration configuration = configurations.get(c);
            int number = configuration.trajectory().orElseThrow();
            if (configuration.stream().equals(stream)) {
                gaps[pairs++] = number - before;
            }
            stream = configuration.stream();
            before = number;
            double[] row =
                    histories.getOrDefault(stream, List.of()).get(number - 1).observables();
            for (int k = 0; k < row.length; k++) {
                values[k][c] = row[k];
            }
        }
        int[] spacings = Arrays.copyOf(gaps, pairs);
        var dense = new Bins(
                streams.stream()
                        .map(one -> {
                            List<HistoryRow> rows = one.chain().history();
                            return rows.subList(Math.min(one.cut(), rows.size()), rows.size());
                        })
                        .toList(),
                HistoryRow::observables);
        return IntStream.range(0, pairs == 0 ? 0 : values.length)
                .mapToObj(k -> new StreamHistory(
                        values[k],
                        time(
                                dense.time(
                                        k,
                                        streams.stream()
                                                .mapToDouble(
                                                        one -> one.diagnosis().excess(k))
                                                .sum()),
                                spacings)))
                .toList();
    }

    /** In configurations that are so many trajectories apart, if the correlation falls as an exponential. */
    private static double time(double inTrajectories, int[] spacings) {
        double correlation = Autocorrelation.correlationOf(inTrajectories);
        return Arrays.stream(spacings)
                .mapToDouble(spacing -> Autocorrelation.timeOf(Math.pow(correlation, spacing)))
                .average()
                .orElseThrow();
    }
}
