package org.fugacity.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Felix's own commands for bundles, with two faults mended. They return a failure as text, after which a script would go
 * on; and {@code start} and {@code inspect} are also qcd's names, so without a scope the argument decides.
 */
final class BundleCommands {
    private static final Pattern SUCCESS = Pattern.compile("|Bundle IDs?: [\\d, ]+");
    private static final Pattern FOR_FELIX_START =
            Pattern.compile("\\d+|-[tp]|--transient|--policy|[a-z]+:.*|.*\\.jar");
    private static final Pattern FOR_FELIX_INSPECT = Pattern.compile("cap(ability)?|req(uirement)?");

    private final BundleContext context;

    BundleCommands(BundleContext context) {
        this.context = context;
    }

    /** A session's variables hide commands of the same name. */
    void addTo(CommandSession session) {
        for (String name : List.of("install", "uninstall", "start", "stop", "update")) {
            Function checked = checked(name, (Function) session.get("felix:" + name));
            session.put("felix:" + name, checked);
            session.put(name, checked);
        }
        share(
                session,
                "start",
                word -> FOR_FELIX_START.matcher(word).matches() || named(word).isPresent());
        share(session, "inspect", FOR_FELIX_INSPECT.asMatchPredicate());
    }

    private static void share(CommandSession session, String name, Predicate<String> isForFelix) {
        session.put(name, (Function) (caller, arguments) -> {
            boolean felix = !arguments.isEmpty() && isForFelix.test(String.valueOf(arguments.get(0)));
            return ((Function) caller.get((felix ? "felix:" : "qcd:") + name)).execute(caller, arguments);
        });
    }

    private Function checked(String name, Function command) {
        return (session, arguments) -> {
            List<Object> plain = arguments.stream()
                    .map(argument -> resolve(session, argument))
                    .toList();
            Object answer = command.execute(session, plain);
            String text = answer == null ? "" : answer.toString().strip();
            if (!SUCCESS.matcher(text).matches()) {
                throw new RunException(
                        name + " failed: " + text, "Check the bundle and the jar; lb -s lists the bundles.");
            }
            return text.isEmpty() ? null : text;
        };
    }

    /** Felix wants a bundle's number and a jar's URL; users know its symbolic name and its path. */
    private Object resolve(CommandSession session, Object argument) {
        String word =
                argument instanceof Bundle bundle ? Long.toString(bundle.getBundleId()) : String.valueOf(argument);
        if (word.startsWith("-") || word.matches("[a-z]+:.*")) {
            return word;
        }
        if (word.matches("\\d{1,18}") && context.getBundle(Long.parseLong(word)) != null) {
            return word;
        }
        Path file = session.currentDir().resolve(word);
        return named(word)
                .map(bundle -> Long.toString(bundle.getBundleId()))
                .or(() -> Files.isRegularFile(file) ? Optional.of(file.toUri().toString()) : Optional.empty())
                .orElseThrow(() ->
                        new InputException("there is no bundle or jar '" + word + "'", "lb -s lists the bundles."));
    }

    /** Of several, the last installed: a jar of the plug-in folder stands in for the installation's. */
    private Optional<Bundle> named(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .max(Comparator.naturalOrder());
    }
}
