package org.fugacity.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.source.CurveReader;
import org.fugacity.recorded.DataFiles;
import org.fugacity.recorded.InfoFile;
import org.fugacity.text.LineReader;
import org.fugacity.text.NamedFile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fugacity init}. */
@Component(property = Subcommand.NAME + "=init")
public final class InitCommand implements Subcommand {
    private static final int NAMED_REFUSALS = 10;
    /** A larger file is not tried as a table of cumulants. */
    private static final long LARGEST_TABLE = 64 << 20;

    /** What the first line of a gauge file or of a pointer to one has. */
    private static final Pattern NO_TABLE = Pattern.compile("[\\p{Cntrl}&&\\S]|BEGIN_HEADER|git-lfs|^20103$");

    private final GaugeFiles files;
    private final CurveReader tables;

    @Activate
    public InitCommand(@Reference GaugeFiles files, @Reference CurveReader tables) {
        this.tables = tables;
        this.files = files;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(console);
    }

    @Command(
            description = {
                "Print a pipeline for gauge files, traces or tables.",
                "Beta, masses and u0 come from .info files and headers; what they lack is marked GUESS or UNKNOWN."
            },
            footer = {
                "fugacity init data/ > pipeline.yaml",
                "fugacity init 'data/l124b*' > pipeline.yaml",
                "fugacity init chi2.dat eos.dat > pipeline.yaml"
            })
    private final class Call implements Callable<Integer> {
        private final Console console;

        @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, patterns, or folders to search.")
        List<String> arguments = new ArrayList<>();

        @Option(
                names = "--dims",
                paramLabel = "XxYxZxT",
                description = "The extents of those files that do not record them.")
        Optional<String> dims = Optional.empty();

        Call(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() {
            List<Glob> globs = arguments.stream()
                    .map(argument -> new Glob(
                            Path.of(""),
                            Files.isDirectory(ReadingOptions.path(argument))
                                    ? Path.of(argument).resolve("**").toString()
                                    : argument))
                    .toList();
            // A shell's pattern brings the .info files along, each as an argument of its own.
            List<Glob> wanted = globs.stream()
                    .filter(glob -> !InfoFile.isOne(glob.pattern()))
                    .toList();
            List<Path> paths = DataFiles.matching(wanted.isEmpty() ? globs : wanted, console::warn).stream()
                    .map(NamedFile::path)
                    .toList();
            var pipeline = new PipelineText(entries(paths));
            console.out().print(pipeline.text());
            console.out().flush();
            Stream.of(PipelineText.UNKNOWN, PipelineText.GUESS)
                    .filter(pipeline::has)
                    .forEach(mark -> console.warn("the files do not record everything; see the lines marked " + mark));
            return 0;
        }

        /** Files of no known kind are left out with a warning, unless that is all of them. */
        private List<PipelineText.Entry> entries(List<Path> paths) {
            var sorter = new EnsembleSorter(files, ReadingOptions.lattice(dims));
            var entries = new ArrayList<>(GaugeEntries.of(sorter.ensembles(paths)));
            var traces = new TraceEntries(ReadingOptions.lattice(dims));
            var tabulated = new TableEntries(tables, console);
            var refusals = new ArrayList<InputException>();
            sorter.refusals().forEach((file, asGaugeFile) -> {
                try {
                    if (!traces.add(file)) {
                        addTable(file, asGaugeFile, tabulated);
                    }
                } catch (InputException e) {
                    refusals.add(e);
                }
            });
            entries.addAll(traces.entries());
            if (!entries.isEmpty()) {
                tabulated
                        .zeroMu()
                        .ifPresent(line -> console.note("once the ensembles have temperatures, add " + line.yaml()));
            }
            entries.addAll(tabulated.entries());
            if (entries.isEmpty()) {
                throw refusals.stream()
                        .findFirst()
                        .orElseGet(() -> new InputException(
                                paths.get(0),
                                "has only the pressure at zero mu",
                                "Give a table of cumulants along with it."));
            }
            refusals.stream().limit(NAMED_REFUSALS).forEach(refusal -> console.warn("left out " + refusal.problem()));
            if (refusals.size() > NAMED_REFUSALS) {
                console.warn("left out " + (refusals.size() - NAMED_REFUSALS) + " more files");
            }
            return entries;
        }

        /** The cause of a refusal is that of a table only if the file is text. */
        private void addTable(Path file, InputException asGaugeFile, TableEntries tabulated) {
            try (LineReader lines = LineReader.open(file)) {
                LineReader.Line first = lines.next();
                if (first == null
                        || file.toFile().length() > LARGEST_TABLE
                        || NO_TABLE.matcher(first.text()).find()) {
                    throw asGaugeFile;
                }
            }
            tabulated.add(file);
        }
    }
}
