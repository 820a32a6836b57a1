package org.fugacity.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The options that every command has. They are needed before parsing, as a jar in the plug-in folder may add the very
 * command.
 *
 * @param command the first word that is no option
 */
record CommonOptions(boolean verbose, Optional<Path> plugins, Optional<String> command) {
    private static final String PLUGINS = "--plugins";
    private static final String VERBOSE = "--verbose";

    static CommonOptions scan(String... arguments) {
        boolean verbose = false;
        Optional<Path> plugins = Optional.empty();
        Optional<String> command = Optional.empty();
        Iterator<String> words =
                Arrays.stream(arguments).takeWhile(word -> !word.equals("--")).iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals(VERBOSE)) {
                verbose = true;
            } else if (word.equals(PLUGINS) && words.hasNext()) {
                plugins = Optional.of(Path.of(words.next()));
            } else if (word.startsWith(PLUGINS + "=")) {
                plugins = Optional.of(Path.of(word.substring(PLUGINS.length() + 1)));
            } else if (command.isEmpty() && !word.startsWith("-")) {
                command = Optional.of(word);
            }
        }
        return new CommonOptions(verbose, plugins, command);
    }

    /** Makes the parser accept them, and the help show them. */
    static void addTo(CommandSpec command) {
        Stream.of(
                        OptionSpec.builder(PLUGINS)
                                .paramLabel("DIR")
                                .type(Path.class)
                                .description("Load the jars in this folder, and follow its changes."),
                        OptionSpec.builder(VERBOSE).description("Show the stack trace of a failure."),
                        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help."))
                .map(OptionSpec.Builder::build)
                .filter(option -> command.findOption(option.longestName()) == null)
                .forEach(command::addOption);
    }
}
