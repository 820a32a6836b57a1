package org.fugacity.pipeline.settings;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fugacity.api.Count;
import org.fugacity.api.Glob;
import org.fugacity.api.SettingException;
import org.fugacity.numerics.Uncertain;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.text.Numbers;

/**
 * A setting that is one YAML scalar.
 *
 * @param verbatim whether it is text, to be kept exactly as typed
 * @param parser throws {@link IllegalArgumentException}, with a message if there is more to say than the type
 */
record ScalarShape(String words, Node.Mapping schema, boolean verbatim, BiFunction<String, Inputs, Object> parser)
        implements Shape {
    private static final Node.Mapping ANY = types("string", "number");
    private static final Node.Mapping WHOLE = types("integer", "string").with("pattern", "^" + Numbers.FORM + "$");
    private static final Node.Mapping REAL =
            types("number", "string").with("pattern", "^(" + Numbers.FORM + "|" + Scalars.INFINITY + ")$");

    static final ScalarShape NUMBER = plain("number", REAL, Scalars::real);
    static final ScalarShape INT = plain("whole number", WHOLE, text -> (int) Scalars.whole(text, Integer.MAX_VALUE));
    private static final ScalarShape LONG = plain("whole number", WHOLE, text -> Scalars.whole(text, Long.MAX_VALUE));
    private static final ScalarShape TRUTH = plain("true | false", Node.map().with("type", "boolean"), Scalars::truth);
    private static final Map<Class<?>, ScalarShape> KNOWN = Map.ofEntries(
            Map.entry(double.class, NUMBER),
            Map.entry(Double.class, NUMBER),
            Map.entry(int.class, INT),
            Map.entry(Integer.class, INT),
            Map.entry(long.class, LONG),
            Map.entry(Long.class, LONG),
            Map.entry(boolean.class, TRUTH),
            Map.entry(Boolean.class, TRUTH),
            Map.entry(String.class, new ScalarShape("text", ANY, true, (text, inputs) -> text)),
            Map.entry(Path.class, new ScalarShape("path", ANY, true, (text, inputs) -> inputs.path(text))),
            Map.entry(Glob.class, new ScalarShape("path or glob", ANY, true, (text, inputs) -> inputs.glob(text))),
            Map.entry(
                    Count.class,
                    plain(
                            "whole number or auto",
                            types("integer", "string").with("pattern", "^(auto|\\d+)$"),
                            text -> text.equalsIgnoreCase("auto")
                                    ? Count.AUTO
                                    : Count.of((int) Scalars.whole(text, Integer.MAX_VALUE)))),
            Map.entry(Uncertain.class, plain("number, with an optional error as in 0.9(1)", ANY, Numbers::uncertain)));

    static Optional<ScalarShape> of(Class<?> type) {
        if (KNOWN.containsKey(type)) {
            return Optional.of(KNOWN.get(type));
        }
        Optional<ScalarShape> parsed = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals("parse")
                        && Modifier.isStatic(method.getModifiers())
                        && Arrays.equals(method.getParameterTypes(), new Class<?>[] {String.class}))
                .findAny()
                .map(method -> plain(
                        Spelling.kebab(type.getSimpleName()).replace('-', ' '), ANY, text -> invoke(method, text)));
        return parsed.or(() -> type.isEnum() ? Optional.of(choice(type)) : Optional.empty());
    }

    private static ScalarShape choice(Class<?> type) {
        var constants = new LinkedHashMap<String, Object>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name().replace('_', '-').toLowerCase(Locale.ROOT), constant);
        }
        return plain(
                String.join(" | ", constants.keySet()),
                Node.map().with("enum", Node.texts(constants.keySet())),
                text -> {
                    Object constant = constants.get(text.toLowerCase(Locale.ROOT));
                    if (constant == null) {
                        throw new SettingException("", "", Spelling.suggest(text, constants.keySet(), "choices"));
                    }
                    return constant;
                });
    }

    private static ScalarShape plain(String words, Node.Mapping schema, Function<String, Object> parser) {
        return new ScalarShape(words, schema, false, (text, inputs) -> parser.apply(Scalars.tidy(text)));
    }

    private static Node.Mapping types(String... names) {
        return Node.map().with("type", Node.texts(List.of(names)));
    }

    private static Object invoke(Method parse, String text) {
        try {
            parse.setAccessible(true);
            return parse.invoke(null, text);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Object bind(Node node, String key, Inputs inputs) {
        String expected = "Expected: " + words + ".";
        if (node.isBlank()
                || (node instanceof Node.Scalar quoted && quoted.text().isBlank())) {
            throw node.place().error(key + " has no value", expected + " Or remove the key.");
        }
        if (!(node instanceof Node.Scalar scalar)) {
            throw node.place().error(key + " takes a single value, not " + node.describe(), expected);
        }
        String refused = key + " cannot be " + scalar.describe();
        try {
            return parser.apply(scalar.text(), inputs);
        } catch (SettingException e) {
            throw node.place().error(e.problem().isBlank() ? refused : refused + ": " + e.problem(), e.remedy(), e);
        } catch (IllegalArgumentException e) {
            if (scalar.text().matches("[-+]?\\d++,\\d.*")) {
                throw node.place()
                        .error(
                                refused + ", with a comma",
                                "Write a decimal point and no thousands separator; put a list in [ ].",
                                e);
            }
            throw node.place().error(e.getMessage() == null ? refused : refused + ": " + e.getMessage(), expected, e);
        }
    }

    @Override
    public Node resolve(Node node) {
        String text = ((Node.Scalar) node).text();
        return new Node.Scalar(verbatim ? text : Scalars.tidy(text), verbatim, node.place());
    }
}
