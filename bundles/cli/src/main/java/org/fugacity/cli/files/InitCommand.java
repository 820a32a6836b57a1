package org.fugacity.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fugacity.api.Glob;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.source.NamedFile;
import org.fugacity.common.gauge.InfoFile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fugacity init}. */
@Component(property = Subcommand.NAME + "=init")
public final class InitCommand implements Subcommand {
    private final GaugeFiles files;

    @Activate
    public InitCommand(@Reference GaugeFiles files) {
        this.files = files;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(console);
    }

    @Command(
            description = {
                "Print a pipeline for gauge files.",
                "Beta, masses and u0 come from .info files and headers; what they lack is marked UNKNOWN."
            },
            footer = {"fugacity init data/ > pipeline.yaml", "fugacity init 'data/l124b*' > pipeline.yaml"})
    private final class Call implements Callable<Integer> {
        private final Console console;

        @Parameters(paramLabel = "PATH", arity = "1..*", description = "Gauge files, patterns, or folders to search.")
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
            List<Path> paths =
                    NamedFile.matching(wanted.isEmpty() ? globs : wanted, name -> !InfoFile.isOne(name)).stream()
                            .map(NamedFile::path)
                            .toList();
            List<FoundEnsemble> ensembles =
                    new EnsembleSorter(files, ReadingOptions.lattice(dims), console).ensembles(paths);
            var pipeline = new PipelineText(ensembles);
            console.out().print(pipeline.text());
            console.out().flush();
            if (pipeline.hasUnknowns()) {
                console.warn("the files do not record everything; see the lines marked " + PipelineText.UNKNOWN);
            }
            return 0;
        }
    }
}
