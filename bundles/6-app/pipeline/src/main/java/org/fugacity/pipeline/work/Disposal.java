package org.fugacity.pipeline.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Generator;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.study.Study;

/**
 * Removes the generated gauge files that {@code keep} lets go. A file goes only once all its units have been forced to
 * the disk and read back, and never if the pipeline reads it as an input. Thread-safe.
 */
public final class Disposal {
    private final Study study;

    /** The gauge files of the ensembles that are not generated, by name. */
    private final Map<Path, List<Path>> read;

    public Disposal(Study study) {
        this.study = study;
        boolean removes = study.withPartners().stream()
                .anyMatch(one -> one.generator().filter(Generator::removesFiles).isPresent());
        this.read = study.withPartners().stream()
                .filter(ensemble -> removes && ensemble.generator().isEmpty())
                .filter(ensemble -> ensemble.method().isPresent())
                .flatMap(ensemble -> ((GaugeSupply) ensemble.supply()).configurations().stream())
                .flatMap(configuration -> configuration.path().stream())
                .collect(Collectors.groupingBy(Path::getFileName));
    }

    /** For files that were measured before {@code keep} was given, or just before a kill. */
    public void sweep(Plan plan) {
        var listings = new HashMap<Path, int[]>();
        for (Demand demand : plan.demands()) {
            demand.ensemble().generator().filter(Generator::removesFiles).stream()
                    .flatMap(generator -> generator.streams().stream().map(generator::saved))
                    .flatMap(List::stream)
                    .filter(one ->
                            one.path().filter(file -> mayExist(file, listings)).isPresent())
                    .forEach(one -> release(demand, one));
        }
    }

    /** One listing, kept as hashes, spares a cluster's file system a million questions for files that have gone. */
    private static boolean mayExist(Path file, Map<Path, int[]> listings) {
        int[] hashes = listings.computeIfAbsent(file.resolveSibling(""), folder -> {
            try (Stream<Path> files = Files.list(folder)) {
                return files.mapToInt(Path::hashCode).sorted().toArray();
            } catch (IOException archived) {
                return new int[0];
            }
        });
        return Arrays.binarySearch(hashes, file.hashCode()) >= 0;
    }

    /** Leaves alone a configuration that is unfinished, or is to be kept. */
    void release(Demand demand, Configuration configuration) {
        Team.stopIfInterrupted();
        Optional<Generator> generator = demand.ensemble().generator().filter(one -> !one.isKept(configuration));
        if (generator.isEmpty()
                || configuration
                        .path()
                        .filter(Files::exists)
                        .filter(file -> !isInput(file))
                        .isEmpty()) {
            return;
        }
        Segment safe = study.store().secure(Fingerprint.of(configuration));
        if (safe.loops().isPresent()
                && demand.missing(demand.units(configuration), safe).isEmpty()) {
            generator.get().release(configuration);
        }
    }

    private boolean isInput(Path file) {
        return study.spec().inputs().includes(file)
                || read.getOrDefault(file.getFileName(), List.of()).stream()
                        .anyMatch(input -> Inputs.isSame(input, file));
    }
}
