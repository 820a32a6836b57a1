package org.fugacity.shell;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/** {@code help [COMMAND]}. */
final class Help implements Function {
    private static final int WIDTH = 96;

    private final QcdScope qcd;

    Help(QcdScope qcd) {
        this.qcd = qcd;
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.isEmpty()) {
            return overview(session);
        }
        String name = String.valueOf(arguments.get(0));
        String scoped = Gogo.scoped(session, name).orElseThrow(() -> Failures.noCommand(name));
        if (scoped.startsWith("qcd:")) {
            return qcd.usage(scoped.substring("qcd:".length()));
        }
        return switch (scoped) {
            case "gogo:help" -> "help [COMMAND]  List the commands, or describe one.";
            case "gogo:exit", "gogo:quit" ->
                "exit [STATUS]  Leave the shell. Runs still at work are saved and stopped.";
            default -> session.execute(scoped.startsWith("gogo:") ? scoped + " --help" : "felix:help " + scoped);
        };
    }

    private String overview(CommandSession session) {
        var text = new StringBuilder("qcd:\n").append(qcd.list());
        Map<String, List<String>> byScope = Shell.getCommands(session).stream()
                .filter(name -> !name.startsWith("qcd:"))
                .sorted()
                .collect(Collectors.groupingBy(
                        name -> name.split(":")[0],
                        TreeMap::new,
                        Collectors.mapping(name -> name.split(":")[1], Collectors.toList())));
        byScope.forEach((scope, names) -> text.append(scope)
                .append(":\n")
                .append((String.join(" ", names) + " ").replaceAll("(.{1," + WIDTH + "}) ", "  $1\n")));
        return text.append(
                        "\nhelp COMMAND describes one. A scope, as in scr:list, is needed only where a name is in two.")
                .toString();
    }
}
