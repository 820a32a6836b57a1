package org.fugacity.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Slot;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.osgi.framework.Bundle;

/** What Tab offers: commands, their options, slots, plug-in names, bundles and paths. */
final class Completions implements Completer {
    private final Services services;
    private final Gogo gogo;

    Completions(Services services, Gogo gogo) {
        this.services = services;
        this.gogo = gogo;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        Optional<Stream<String>> words = words(line);
        if (words.isPresent()) {
            words.get().distinct().map(Candidate::new).forEach(candidates::add);
        } else {
            new Completers.FilesCompleter(gogo.session().currentDir()).complete(reader, line, candidates);
        }
    }

    /** Empty where a path is expected. */
    private Optional<Stream<String>> words(ParsedLine line) {
        int index = line.wordIndex();
        if (index <= 0) {
            return Optional.of(commands(line.word()));
        }
        String scoped = Gogo.scoped(gogo.session(), line.words().get(0)).orElse("");
        if (scoped.startsWith("qcd:") && line.word().startsWith("-")) {
            return Optional.of(gogo.qcd().options(scoped.substring("qcd:".length())).stream());
        }
        return Optional.ofNullable(
                switch (scoped) {
                    case "gogo:help" -> commands(line.word());
                    case "qcd:plugins" -> plugins(slot -> true);
                    case "qcd:use" ->
                        index == 1
                                ? Stream.of(Slot.SOLVER.toString())
                                : index == 2
                                        ? plugins(slot -> slot.toString()
                                                .equals(line.words().get(1)))
                                        : null;
                    case "felix:update" -> index == 1 ? bundles() : null;
                    case "felix:start", "felix:stop", "felix:uninstall", "felix:headers", "felix:refresh", "scr:list" ->
                        bundles();
                    default -> null;
                });
    }

    /** Scoped names are offered once something is typed, so that the first list is short. */
    private Stream<String> commands(String typed) {
        return Shell.getCommands(gogo.session()).stream().flatMap(name -> {
            String bare = name.substring(name.indexOf(':') + 1);
            return typed.isEmpty() ? Stream.of(bare) : Stream.of(bare, name);
        });
    }

    private Stream<String> plugins(Predicate<Slot> inSlot) {
        return services.catalogue().plugins().stream()
                .filter(plugin -> inSlot.test(plugin.slot()))
                .map(Catalogue.Entry::name);
    }

    private Stream<String> bundles() {
        return Arrays.stream(services.context().getBundles())
                .map(Bundle::getSymbolicName)
                .filter(Objects::nonNull);
    }
}
