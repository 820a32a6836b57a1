package org.fugacity.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.command.Tabular;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeReport;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fugacity inspect}. A bad file is named, the others are still described, and the status is 2. */
@Component(property = Subcommand.NAME + "=inspect")
public final class InspectCommand implements Subcommand {
    private static final int BAD_INPUT = 2;

    private final GaugeFiles files;

    @Activate
    public InspectCommand(@Reference GaugeFiles files) {
        this.files = files;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(console);
    }

    @Command(
            description = "Verify gauge files, and show their format, size, checksum and plaquette.",
            footer = {
                "fugacity inspect data/l124b6175.20",
                "fugacity inspect data/ --json",
                "fugacity inspect conf_100.ildg --dims 4x4x4x8"
            })
    private final class Call implements Callable<Integer>, Tabular {
        private final Console console;

        @Parameters(paramLabel = "FILE", arity = "1..*", description = "Gauge files, or folders of them.")
        List<String> arguments = new ArrayList<>();

        @Option(names = "--json", description = "Print a JSON object a line.")
        boolean json;

        @Mixin
        ReadingOptions reading = new ReadingOptions();

        Call(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            ReadOptions options = reading.options();
            int status = 0;
            try (Team team = ReadingOptions.team()) {
                for (Path file : gaugeFiles(Path.of(""))) {
                    try {
                        GaugeReport report = files.inspect(file, options, team);
                        console.out().println(json ? InspectionText.json(report) : InspectionText.page(report));
                        console.out().flush();
                        ReadingOptions.tell(console, file, json ? report.notes() : List.of(), report.warnings());
                    } catch (InputException e) {
                        console.error(e);
                        status = BAD_INPUT;
                    }
                }
            }
            return status;
        }

        @Override
        public Table table(Path folder) {
            if (json) {
                throw new InputException("in the shell, inspect returns a table", "Leave out --json.");
            }
            var rows = new ArrayList<List<Cell>>();
            for (Path file : gaugeFiles(folder)) {
                GaugeReport report = files.inspect(folder.resolve(file), reading.options(), Team.SERIAL);
                ReadingOptions.tell(console, file, List.of(), report.warnings());
                rows.add(List.of(
                        Cell.of(file.toString()),
                        Cell.of(report.header().format()),
                        Cell.of(report.header().lattice().toString()),
                        Cell.of(report.header().encoding().precision()),
                        Cell.of(report.checksum().status().toString()),
                        Cell.of(report.plaquette())));
            }
            return new Table(List.of("file", "format", "dims", "precision", "checksum", "plaquette"), rows);
        }

        /** Without the .info files that a glob has caught, unless there is nothing else. */
        private List<Path> gaugeFiles(Path folder) {
            List<Path> named = arguments.stream()
                    .flatMap(argument -> ReadingOptions.files(folder, argument).stream())
                    .toList();
            List<Path> wanted = named.stream()
                    .filter(file -> !InfoFile.isOne(file.toString()))
                    .toList();
            return wanted.isEmpty() ? named : wanted;
        }
    }
}
