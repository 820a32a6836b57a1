package org.fugacity.cli.files;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.WriterChoice;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fugacity convert}. The output appears whole or not at all, and never in the input's place. */
@Component(property = Subcommand.NAME + "=convert")
public final class ConvertCommand implements Subcommand {
    private final GaugeFiles files;

    @Activate
    public ConvertCommand(@Reference GaugeFiles files) {
        this.files = files;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(console);
    }

    private enum Endian {
        BIG,
        LITTLE
    }

    @Command(
            description = "Verify a gauge file and write it in another format.",
            footer = {
                "fugacity convert l124b6175.20 l124b6175.20.lime --format ildg",
                "fugacity convert conf.nersc small.nersc.gz --format nersc --precision 32"
            })
    private final class Call implements Callable<Integer> {
        private final Console console;

        @Parameters(index = "0", paramLabel = "IN", description = "A gauge file in any format.")
        Path in = Path.of("");

        @Parameters(index = "1", paramLabel = "OUT", description = "The new file; gzipped if its name ends in .gz.")
        Path out = Path.of("");

        @Option(
                names = "--format",
                required = true,
                paramLabel = "NAME",
                description = "milc, nersc, ildg, scidac or openqcd.")
        String format = "";

        @Option(
                names = "--precision",
                paramLabel = "32|64",
                description = "Bits of a number; by default the input's, if the format has it.")
        Optional<Integer> precision = Optional.empty();

        @Option(
                names = "--byte-order",
                paramLabel = "big|little",
                description = "For milc (default little) and nersc (default big).")
        Optional<Endian> byteOrder = Optional.empty();

        @Mixin
        ReadingOptions reading = new ReadingOptions();

        Call(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            GaugeWriter writer = WriterChoice.writer(files.writers(), format);
            GaugeHeader header = files.header(in, reading.options());
            WriteOptions options = options(writer, header);
            // An impossible encoding is refused before a large file is read.
            Encoding encoding = WriterChoice.encoding(writer, options);
            checkOutput();
            boolean replaces = Files.exists(out);
            try (Team team = ReadingOptions.team()) {
                GaugeFile file = files.read(in, reading.options(), team);
                ReadingOptions.tell(console, in, file.notes(), file.warnings());
                files.write(out, file.field(), options, team);
            }
            if (encoding.precision() < header.encoding().precision()) {
                console.note("the links were rounded from 64 to 32 bits");
            }
            console.out()
                    .println((replaces ? "Replaced " : "Wrote ") + out + ": " + writer.format() + ", "
                            + header.lattice() + ", " + encoding);
            return 0;
        }

        private WriteOptions options(GaugeWriter writer, GaugeHeader header) {
            int stored = header.encoding().precision();
            OptionalInt bits = precision
                    .map(OptionalInt::of)
                    .orElseGet(() -> writer.encodings().stream()
                            .mapToInt(Encoding::precision)
                            .filter(offered -> offered == stored)
                            .findFirst());
            return new WriteOptions(
                    format,
                    bits,
                    byteOrder.map(order -> order == Endian.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                    header.info());
        }

        private void checkOutput() throws IOException {
            if (Files.exists(out) && !Files.isRegularFile(out)) {
                throw new InputException(
                        out,
                        Files.isDirectory(out) ? "is a folder" : "is not a regular file",
                        "Give the name of the new file.");
            }
            if (same(out, in) || same(out, InfoFile.of(in)) || same(InfoFile.of(out), in)) {
                throw new InputException(out, "would overwrite the input", "Give the output another name.");
            }
            if (!Files.isDirectory(out.toAbsolutePath().resolveSibling("."))) {
                throw new InputException(out, "its folder does not exist", "Make the folder, or correct the path.");
            }
        }

        private static boolean same(Path one, Path other) throws IOException {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        }
    }
}
