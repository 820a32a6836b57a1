package org.fugacity.gauge.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeReader;
import org.fugacity.api.gauge.GaugeReport;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.gauge.io.format.LinkTrace;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.WriterChoice;
import org.fugacity.text.AtomicFile;
import org.fugacity.text.ReadFailure;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads and writes through whichever format services are installed at the time. */
@Component(service = GaugeFiles.class)
public final class InstalledFormats implements GaugeFiles {
    private final List<GaugeReader> readers = new CopyOnWriteArrayList<>();
    private final List<GaugeWriter> writers = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addReader(GaugeReader reader) {
        readers.add(reader);
    }

    public void removeReader(GaugeReader reader) {
        readers.remove(reader);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addWriter(GaugeWriter writer) {
        writers.add(writer);
    }

    public void removeWriter(GaugeWriter writer) {
        writers.remove(writer);
    }

    @Override
    public List<GaugeWriter> writers() {
        return writers.stream()
                .sorted(Comparator.comparing(GaugeWriter::format))
                .toList();
    }

    @Override
    public GaugeHeader header(Path file, ReadOptions options) {
        try {
            return withInfoFile(
                    file, open(new FileContent(file, options.dims())).header());
        } catch (IOException e) {
            throw ReadFailure.of(file, e);
        }
    }

    @Override
    public GaugeFile read(Path file, ReadOptions options, Team team) {
        try {
            var content = new FileContent(file, options.dims());
            // A gzip trailer is not believed here, since memory is about to be allocated on its word.
            content.measure();
            StoredField stored = open(content);
            return new Verification(file, options).read(stored, withInfoFile(file, stored.header()), team);
        } catch (IOException e) {
            throw ReadFailure.of(file, e);
        }
    }

    @Override
    public GaugeReport inspect(Path file, ReadOptions options, Team team) {
        GaugeFile read = read(file, options, team);
        return new GaugeReport(
                file,
                read.header(),
                read.checksum(),
                GaugeLoops.plaquette(read.field(), team),
                LinkTrace.of(read.field()),
                read.notes(),
                read.warnings());
    }

    @Override
    public Encoding write(Path file, GaugeField field, WriteOptions options, Team team) {
        GaugeWriter writer = WriterChoice.writer(writers(), options.format());
        Encoding encoding = WriterChoice.encoding(writer, options);
        try {
            AtomicFile.write(file, true, out -> {
                OutputStream data = file.toString().endsWith(".gz") ? new FastGzip(out) : out;
                Optional<String> info = writer.write(field, encoding, options.info(), data, team);
                if (data instanceof FastGzip gzip) {
                    gzip.finish();
                }
                if (info.isPresent()) {
                    AtomicFile.write(
                            InfoFile.of(file),
                            true,
                            text -> text.write(info.get().getBytes(StandardCharsets.UTF_8)));
                }
            });
            return encoding;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": its folder does not exist", "Make the folder, or correct the path.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(
                    file + ": its folder may not be written to", "Check the permissions, or choose another folder.", e);
        } catch (IOException e) {
            Team.stopIfInterrupted();
            throw new RunException(
                    file + ": could not be written (" + e.getMessage() + ")",
                    "Check the disk's free space and your quota.",
                    e);
        }
    }

    private static GaugeHeader withInfoFile(Path file, GaugeHeader header) {
        return header.withInfo(header.info().with(InfoFile.readFor(file)));
    }

    private StoredField open(FileContent content) throws IOException {
        for (GaugeReader reader : readers) {
            Optional<StoredField> stored = reader.open(content);
            if (stored.isPresent()) {
                Lattice lattice = stored.get().header().lattice();
                if (!content.dims().orElse(lattice).equals(lattice)) {
                    throw new InputException(
                            content.file(),
                            "holds a " + lattice + " lattice, but dims says "
                                    + content.dims().get(),
                            "Correct dims, or leave it out: this file records its extents.");
                }
                return stored.get();
            }
        }
        throw UnknownFile.refusal(
                content, readers.stream().map(GaugeReader::title).sorted().toList());
    }

    /** Links are nearly random, so a harder search would not shrink them. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
