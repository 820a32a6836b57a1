package org.fugacity.pipeline.results;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.text.NamedFile;

/**
 * The checksums of what a run reads, for run.json. Files are summed when the run begins, since they may be edited before
 * it ends. Gauge files are not read again for this: the store has the hash of their links.
 */
final class InputChecksums {
    /** More files of one pattern or ensemble get one entry, with the checksum of their checksums. */
    private static final int MOST_LISTED = 1000;

    private static final List<String> COMPANIONS =
            List.of("replicas.csv", "temperature-replicas.csv", "ensembles.csv", "chiral-moments.csv", "chiral.csv");

    private final Study study;
    private final Map<String, Node> files = new LinkedHashMap<>();

    InputChecksums(Study study) {
        this.study = study;
        Inputs inputs = study.spec().inputs();
        Set<Path> gauge = study.withPartners().stream()
                .filter(ensemble -> ensemble.generator().isEmpty())
                .flatMap(ensemble -> ensemble.supply() instanceof GaugeSupply supply
                        ? supply.configurations().stream()
                        : Stream.empty())
                .flatMap(configuration -> configuration.path().map(InputChecksums::whole).stream())
                .collect(Collectors.toSet());
        boolean readsResults =
                study.withPartners().stream().anyMatch(ensemble -> ensemble.supply() instanceof CoefficientSupply);
        inputs.files().stream()
                .flatMap(file -> readsResults ? withCompanions(file) : Stream.of(file))
                .filter(file -> Files.isRegularFile(file) && !gauge.contains(whole(file)))
                .forEach(this::list);
        for (Glob glob : inputs.globs()) {
            List<Path> matched = matches(glob);
            if (matched.stream().anyMatch(gauge::contains)) {
                continue;
            }
            if (matched.size() <= MOST_LISTED) {
                matched.forEach(this::list);
            } else {
                String pattern = whole(glob.folder()).resolve(glob.pattern()).toString();
                files.computeIfAbsent(
                        pattern,
                        path -> entry(path)
                                .with("files", Node.number(matched.size()))
                                .with("sha256", ofAll(matched.stream().map(InputChecksums::sha256))));
            }
        }
    }

    /** A table of results is read together with the files that its run wrote beside it. */
    private static Stream<Path> withCompanions(Path file) {
        String name = String.valueOf(file.getFileName());
        return Stream.concat(
                        Stream.of(name),
                        name.endsWith(".csv")
                                ? Stream.concat(
                                        Stream.of(name.replaceFirst("\\.csv$", "-replicas.csv")), COMPANIONS.stream())
                                : Stream.empty())
                .map(file::resolveSibling);
    }

    /** None for a pattern that no ensemble of the run has come to use. */
    private static List<Path> matches(Glob glob) {
        try {
            return NamedFile.matching(List.of(glob), name -> true).stream()
                    .map(file -> whole(file.path()))
                    .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                    .toList();
        } catch (InputException unmatched) {
            return List.of();
        }
    }

    private void list(Path file) {
        files.computeIfAbsent(whole(file).toString(), path -> entry(path).with("sha256", sha256(file)));
    }

    /** With the gauge files of these finished demands, and the definitions of generated streams. */
    Node with(List<Demand> demands) {
        var all = new ArrayList<>(files.values());
        for (Demand demand : demands) {
            Node.Mapping named = Node.map().with("ensemble", demand.ensemble().name());
            List<Configuration> measured = demand.configurations();
            if (demand.ensemble().generator().isPresent()) {
                all.add(named.with(
                        "streams",
                        whole(demand.ensemble().generator().get().folder()).toString()));
            } else if (measured.size() <= MOST_LISTED) {
                measured.forEach(one -> all.add(named.with(
                                "path",
                                one.path().map(file -> whole(file).toString()).orElse(one.name()))
                        .with("links", demand.hash(one, study.store()))));
            } else {
                all.add(named.with("files", Node.number(measured.size()))
                        .with("links", ofAll(measured.stream().map(one -> demand.hash(one, study.store())))));
            }
        }
        return Node.list(all);
    }

    private static Node.Mapping entry(String path) {
        return Node.map().with("path", path);
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static String ofAll(Stream<String> checksums) {
        MessageDigest digest = Seed.sha256();
        checksums.forEachOrdered(checksum -> digest.update((checksum + "\n").getBytes(US_ASCII)));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static String sha256(Path file) {
        MessageDigest digest = Seed.sha256();
        byte[] buffer = new byte[1 << 16];
        try (var in = new FileInputStream(file.toFile())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                Team.stopIfInterrupted();
                digest.update(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + Disk.reason(e), "Check its permissions.", e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
