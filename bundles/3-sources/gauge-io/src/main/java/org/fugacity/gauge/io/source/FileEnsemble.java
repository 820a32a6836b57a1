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
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.HeaderCheck;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.MarkovStream;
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
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    FileEnsemble(GaugeFiles files, FilesSettings settings, SourceContext context) {
        this.files = files;
        this.settings = settings;
        this.context = context;
        this.options = new ReadOptions(settings.dims(), settings.acceptWrongChecksum());
    }

    GaugeSupply open() {
        List<Member> members = select();
        Member first = members.get(0);
        List<HeaderCheck> checks = HeaderCheck.ofAll(
                members.stream().map(member -> member.path).toList(), path -> HeaderCheck.of(files, path, options));
        Lattice lattice = checks.get(0).require().lattice();
        var contradictions = new Contradictions(context);
        for (int i = 0; i < members.size(); i++) {
            HeaderCheck.Passed seen = checks.get(i).require();
            if (!seen.lattice().equals(lattice)) {
                throw new InputException(
                        members.get(i).path,
                        "holds a " + seen.lattice() + " lattice, but " + first.name + " of the same ensemble holds "
                                + lattice,
                        "An ensemble has one lattice size. Narrow the pattern, or make two ensembles.");
            }
            contradictions.compare(members.get(i).name, seen.recorded());
        }
        StaggeredLattice.require(first.path, lattice);
        first.read(Team.SERIAL);
        contradictions.warn(members.size());
        return new ConfigurationList(lattice, List.copyOf(members));
    }

    private List<Member> select() {
        Map<String, Path> paths = NamedFile.matching(settings.path(), name -> !InfoFile.isOne(name)).stream()
                .collect(Collectors.toMap(NamedFile::name, NamedFile::path));
        List<MarkovStream> streams = Streams.of(
                paths.keySet(), settings.number(), doubt -> context.notices().warn(context.ensemble() + ": " + doubt));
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
            context.notices()
                    .warn(context.ensemble() + ": skip leaves nothing of " + emptied.size() + " of its "
                            + streams.size() + " streams, such as " + emptied.get(0));
        }
        if (members.size() > 2
                && streams.stream().allMatch(stream -> stream.members().size() == 1)) {
            context.notices()
                    .warn(
                            context.ensemble() + ": each of its " + members.size()
                                    + " files is a stream of its own, so their errors are taken as independent. If they are one stream, say where its trajectory number is with the source's setting 'number'.");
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
