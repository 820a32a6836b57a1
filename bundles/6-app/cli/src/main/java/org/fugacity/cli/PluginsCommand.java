package org.fugacity.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.run.Catalogue;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fugacity plugins}. */
@Component(property = Subcommand.NAME + "=plugins")
public final class PluginsCommand implements Subcommand {
    private final Catalogue catalogue;

    @Activate
    public PluginsCommand(@Reference Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(catalogue, console);
    }

    @Command(
            description = "List the installed plug-ins, or show one's settings and defaults.",
            footer = {
                "fugacity plugins",
                "fugacity plugins cg",
                "fugacity plugins --plugins my-jars",
                "fugacity plugins --schema > pipeline.schema.json"
            })
    private static final class Call implements Callable<Integer> {
        private final Catalogue catalogue;
        private final Console console;

        @Parameters(paramLabel = "NAME", arity = "0..1", description = "A plug-in, as a pipeline names it with use.")
        Optional<String> name = Optional.empty();

        @Option(names = "--schema", description = "Print the JSON Schema of a pipeline, for an editor.")
        boolean schema;

        Call(Catalogue catalogue, Console console) {
            this.catalogue = catalogue;
            this.console = console;
        }

        @Override
        public Integer call() {
            if (schema) {
                console.out().println(catalogue.schema().stripTrailing());
            } else if (name.isPresent()) {
                console.out()
                        .println(catalogue.named(name.get()).stream()
                                .map(this::page)
                                .collect(Collectors.joining("\n\n")));
            } else {
                console.print(catalogue.overview());
            }
            return ExitStatus.DONE;
        }

        private String page(Catalogue.Entry plugin) {
            return plugin.slot() + " " + plugin.name() + (plugin.isDefault() ? " (the default)" : "") + ", from "
                    + plugin.bundle() + " " + plugin.version() + "\n" + plugin.description() + "\n\n"
                    + (plugin.settings().isEmpty()
                            ? "It has no settings."
                            : console.format(catalogue.settings(List.of(plugin))));
        }
    }
}
