package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says of itself. */
class HelpIT {
    @TempDir
    Path folder;

    @Test
    @Tag("long")
    void everyCommandHasHelpWithExamples() {
        Fugacity fugacity = Fugacity.in(folder);
        String overview = fugacity.call("--help").succeeds().out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]")
                .matcher(overview)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertTrue(commands.containsAll(List.of("run", "shell", "plugins", "inspect", "convert", "init")), overview);
        commands.parallelStream().forEach(command -> {
            String help = fugacity.call(command, "--help")
                    .succeeds()
                    .prints("Usage: fugacity " + command, "\nExamples:\n")
                    .out();
            assertTrue(help.substring(help.indexOf("\nExamples:\n")).contains("fugacity " + command), help);
        });
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException {
        Files.writeString(
                folder.resolve("completion"),
                Fugacity.in(folder).call("completion").succeeds().out());
        String script = """
                source ./completion
                offer() { COMP_WORDS=("$@") COMP_LINE="$*" COMP_CWORD=$(($# - 1)); _complete_fugacity; echo "${COMPREPLY[*]}"; }
                offer fugacity plu
                offer fugacity run --thr
                """;
        assertEquals(
                "plugins\n--threads\n",
                Running.tool(folder, "bash", "-c", script).out());
    }

    @Test
    @Tag("long")
    void aPluginsPageHasItsSettingsAndDefaults() {
        Fugacity.in(folder).call("plugins", "cg").succeeds().prints("solver cg", "residual", "1.0e-6");
    }

    @Test
    void theShippedSchemaIsThatOfTheInstalledPlugins() {
        assertEquals(
                Disk.read(TestData.root().resolve("config/pipeline.schema.json")),
                Fugacity.in(folder).call("plugins", "--schema").succeeds().out(),
                "Renew it: ./fugacity plugins --schema > config/pipeline.schema.json");
    }
}
