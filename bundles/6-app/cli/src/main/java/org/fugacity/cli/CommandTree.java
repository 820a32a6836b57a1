package org.fugacity.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fugacity.api.command.Subcommand;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Assembles {@code fugacity} from the commands that bundles offer. */
final class CommandTree {
    private static final int WIDTH = 100;

    /** The help's order: that of a user's first day. Others follow by name. */
    private static final List<String> ORDER =
            List.of("run", "init", "inspect", "convert", "plugins", "shell", "status", "cancel", "bench");

    /** These describe the other commands. */
    private static final Set<String> NEED_ALL = Set.of("help", "completion");

    private final BundleContext context;
    private final TextConsole console;
    private final String version;

    CommandTree(BundleContext context, TextConsole console, String version) {
        this.context = context;
        this.console = console;
        this.version = version;
    }

    /** Only the wanted command is made, if it exists, so that no other bundle is activated. */
    CommandLine build(Optional<String> wanted) {
        Map<String, ServiceReference<Subcommand>> offered = offered();
        wanted.filter(name -> offered.containsKey(name) && !NEED_ALL.contains(name))
                .ifPresent(name -> offered.keySet().retainAll(Set.of(name)));
        var line = new CommandLine(root());
        offered.forEach((name, reference) -> {
            Subcommand command = context.getService(reference);
            if (command == null) {
                console.warn(
                        "the command " + name + " of " + reference.getBundle().getSymbolicName() + " did not start");
                return;
            }
            var child = new CommandLine(command.create(console));
            styleHelp(child.getCommandSpec().name(name));
            line.addSubcommand(name, child);
        });
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(console.out())
                .setErr(console.err());
    }

    private CommandSpec root() {
        CommandSpec root = CommandSpec.create().name("fugacity").version("fugacity " + version);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .customSynopsis("fugacity COMMAND [ARGUMENTS]")
                .description(
                        "From lattice QCD gauge configurations to the equation of state at non-zero chemical potential.")
                .commandListHeading("%nCommands:%n")
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(UsageMessageSpec.keyValuesMap(
                        "0:done", "1:the run failed", "2:bad usage or input", "130:interrupted"))
                .footer(
                        "fugacity run pipelines/quickstart.yaml",
                        "fugacity init data/*.lat > mine.yaml",
                        "fugacity run --help");
        styleHelp(root);
        return root;
    }

    private static void styleHelp(CommandSpec command) {
        CommonOptions.addTo(command);
        UsageMessageSpec usage = command.usageMessage();
        usage.width(WIDTH)
                .sortOptions(false)
                .sortSynopsis(false)
                .descriptionHeading("%n")
                .optionListHeading("%n");
        if (!command.positionalParameters().isEmpty()) {
            usage.parameterListHeading("%n").optionListHeading("");
        }
        if (usage.footer().length > 0) {
            usage.footerHeading("%nExamples:%n")
                    .footer(Arrays.stream(usage.footer())
                            .map(example -> "  " + example.strip())
                            .toArray(String[]::new));
        }
    }

    private Map<String, ServiceReference<Subcommand>> offered() {
        Map<String, ServiceReference<Subcommand>> byName = new TreeMap<>(
                Comparator.comparing((String name) -> ORDER.contains(name) ? ORDER.indexOf(name) : ORDER.size())
                        .thenComparing(Comparator.naturalOrder()));
        try {
            context.getServiceReferences(Subcommand.class, "(" + Subcommand.NAME + "=*)").stream()
                    .sorted()
                    .forEach(
                            reference -> byName.put(String.valueOf(reference.getProperty(Subcommand.NAME)), reference));
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
        return byName;
    }
}
