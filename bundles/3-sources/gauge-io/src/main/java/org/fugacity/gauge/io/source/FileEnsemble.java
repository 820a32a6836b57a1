package org.fugacity.gauge.io.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.Copies;
import org.fugacity.recorded.DataFiles;
import org.fugacity.recorded.HeaderCheck;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.StaggeredLattice;
import org.fugacity.recorded.Streams;
import org.fugacity.text.NamedFile;
import org.fugacity.text.ReadFailure;

/** Lists an ensemble's files and makes the checks that come before any solve: every header, and the first file in full. */
final class FileEnsemble {
    private final GaugeFiles files;
    private final FilesSettings settings;
    private final SourceContext context;
    private final ReadOptions options;
    private final Agreement agreement;
    private final List<Member> selected;
    private final Lattice lattice;
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    FileEnsemble(GaugeFiles files, FilesSettings settings, SourceContext context) {
        this.files = files;
        this.settings = settings;
        this.context = context;
        options = new ReadOptions(settings.dims(), settings.acceptWrongChecksum());
        agreement = new Agreement(settings.partiallyQuenched());
        selected = select();
        Member first = selected.get(0);
        List<HeaderCheck> checks = HeaderCheck.ofAll(
                selected.stream().map(member -> member.path).toList(), path -> HeaderCheck.of(files, path, options));
        lattice = checks.get(0).require().lattice();
        var plaquettes = new PlaquetteSurvey(files, options, lattice);
        for (int i = 0; i < selected.size(); i++) {
            Member member = selected.get(i);
            HeaderCheck.Passed seen = checks.get(i).require();
            if (!seen.lattice().equals(lattice)) {
                throw new InputException(
                        member.path,
                        "holds a " + seen.lattice() + " lattice, but " + first.name + " of the same ensemble holds "
                                + lattice,
                        "An ensemble has one lattice size. Narrow the pattern, or make two ensembles.");
            }
            agreement.add(member.name, seen.recorded(), NamedCouplings.of(member.path));
            plaquettes.add(member, member.path, seen.plaquette());
        }
        StaggeredLattice.require(first.path, lattice);
        first.read(Team.SERIAL);
        plaquettes.requireNoJump();
    }

    /** Names may have lost digits, so they are held against the masses but do not give them. */
    Provenance provenance() {
        return agreement.provenance(Optional.empty());
    }

    GaugeSupply open(SourceContext settled) {
        agreement.require(settled);
        return new ConfigurationList(lattice, List.copyOf(selected));
    }

    private void warn(String message) {
        context.notices().warn(context.ensemble() + ": " + message);
    }

    private List<Member> select() {
        Map<String, Path> paths = DataFiles.matching(settings.path(), this::warn).stream()
                .collect(Collectors.toMap(NamedFile::name, NamedFile::path));
        var contents = new FileIdentities();
        List<MarkovStream> streams = Copies.leftOut(
                Streams.of(paths.keySet(), settings.number(), this::warn),
                member -> contents.firstLike(Objects.requireNonNull(paths.get(member.name()))),
                this::warn);
        var members = new ArrayList<Member>();
        var emptied = new ArrayList<String>();
        for (MarkovStream stream : streams) {
            List<String> kept =
                    stream.thinned(settings.skip(), settings.every()).members();
            kept.forEach(name -> members.add(new Member(name, stream.name(), Objects.requireNonNull(paths.get(name)))));
            if (kept.isEmpty()) {
                emptied.add(stream.name());
            }
        }
        if (members.isEmpty()) {
            int longest = streams.stream()
                    .mapToInt(stream -> stream.members().size())
                    .max()
                    .orElse(0);
            throw new SettingException(
                    "skip",
                    "is " + settings.skip() + ", but the longest stream has only " + longest + " configurations",
                    "Skip fewer: skip counts files in each stream, not trajectories.");
        }
        if (!emptied.isEmpty()) {
            warn("skip leaves nothing of " + emptied.size() + " of its " + streams.size() + " streams, such as "
                    + emptied.get(0));
        }
        if (settings.number().isEmpty()
                && members.size() > 2
                && streams.stream().allMatch(stream -> stream.members().size() == 1)) {
            warn(
                    "the names of its " + members.size()
                            + " files show no trajectory number, so they are taken as one stream in the order of their names. If that is not their order, give the source's setting 'number'.");
            members.replaceAll(member -> new Member(member.name, "*", member.path));
        }
        return members;
    }

    private final class Member implements Configuration {
        private final String name;
        private final String stream;
        private final Path path;

        Member(String name, String stream, Path path) {
            this.name = name;
            this.stream = stream;
            this.path = path;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String stream() {
            return stream;
        }

        @Override
        public Optional<Path> path() {
            return Optional.of(path);
        }

        @Override
        public String fingerprint() {
            try {
                BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
                return path + " " + now.size() + " " + now.lastModifiedTime()
                        + options.dims().map(dims -> " " + dims).orElse("")
                        + (options.acceptWrongChecksum() ? " unverified" : "");
            } catch (IOException e) {
                throw ReadFailure.of(path, e);
            }
        }

        @Override
        public GaugeField read(Team team) {
            GaugeFile file = files.read(path, options, team);
            if (file.checksum().status() == Checksum.Status.ABSENT) {
                noteOnce("has no checksum (absent), so its links were checked for unitarity"
                        + (file.header().plaquette().isPresent() ? " and plaquette" : "") + " only");
            }
            file.notes().forEach(this::noteOnce);
            file.warnings().stream()
                    .map(warning -> path + ": " + warning)
                    .filter(said::add)
                    .forEach(context.notices()::warn);
            return file.field();
        }

        /** What holds for one file of an ensemble usually holds for thousands. */
        private void noteOnce(String note) {
            if (said.add(note)) {
                context.notices().note(context.ensemble() + ": " + name + " " + note + " (said once for the ensemble)");
            }
        }
    }
}
