package org.fugacity.outside;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;

/** The real command, in a working folder, as a user would call it. */
record Fugacity(Path executable, Path folder, Map<String, String> environment) {
    static final Path INSTALLATION = TestData.root().resolve("launcher/target/installation");

    /** The built installation's. */
    static Fugacity in(Path folder) {
        return new Fugacity(INSTALLATION.resolve("bin/fugacity"), folder, Map.of());
    }

    Fugacity with(String variable, String value) {
        var more = new HashMap<>(environment);
        more.put(variable, value);
        return new Fugacity(executable, folder, more);
    }

    /** Calls it with nothing on standard input, and waits for the end. */
    Outcome call(String... arguments) {
        return fed("", arguments);
    }

    /** Does several calls of {@code run} in one process, which is far cheaper than a process for each. */
    Outcome runAll(List<String[]> calls, String... options) {
        String script = calls.stream()
                .map(call -> Stream.of(call)
                        .skip(1)
                        .filter(word -> !word.equals("--out"))
                        .map(word -> "'" + word + "'")
                        .collect(Collectors.joining(" ", "run ", "\n")))
                .collect(Collectors.joining());
        return fed(script, Stream.concat(Stream.of("shell"), Stream.of(options)).toArray(String[]::new));
    }

    Outcome fed(String input, String... arguments) {
        try (Running running = start(arguments)) {
            running.type(input);
            return running.finish();
        }
    }

    Running start(String... arguments) {
        return Running.of(
                folder,
                environment,
                Stream.concat(Stream.of(executable.toString()), Stream.of(arguments))
                        .toList());
    }
}
