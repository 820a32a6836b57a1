package org.fugacity.pipeline.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.FugacityException;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.run.Catalogue;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;
import org.fugacity.pipeline.yaml.YamlReader;

/** A settings record as a YAML mapping. Nothing is cached, so that a departed plug-in's classes can be collected. */
public final class RecordShape<S extends Record> implements Shape {
    private final Class<S> type;
    private final List<Field> fields;

    private record Field(String key, Shape shape, boolean optional, String description, String orElse) {
        static Field of(RecordComponent component) {
            Setting setting = component.getAnnotation(Setting.class);
            boolean optional = component.getType() == Optional.class;
            Type type = optional
                    ? ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                    : component.getGenericType();
            return new Field(
                    Spelling.kebab(component.getName()),
                    Shape.of(type),
                    optional,
                    setting == null ? "" : setting.value(),
                    setting == null ? "" : setting.orElse());
        }

        Optional<Node> fallback() {
            return orElse.isEmpty() ? Optional.empty() : Optional.of(YamlReader.parse(orElse, Place.BUILT_IN));
        }

        Optional<Node> in(Node.Mapping mapping) {
            return mapping.get(key).or(this::fallback);
        }
    }

    private RecordShape(Class<S> type) {
        this.type = type;
        this.fields = Arrays.stream(type.getRecordComponents())
                .flatMap(component -> inline(component)
                        .map(inner -> inner.fields.stream())
                        .orElseGet(() -> Stream.of(Field.of(component))))
                .toList();
    }

    private static Optional<RecordShape<?>> inline(RecordComponent component) {
        return component.isAnnotationPresent(InlineSettings.class)
                ? Optional.of(of(component.getType().asSubclass(Record.class)))
                : Optional.empty();
    }

    public static <S extends Record> RecordShape<S> of(Class<S> type) {
        return new RecordShape<>(type);
    }

    public List<String> keys() {
        return fields.stream().map(Field::key).toList();
    }

    /** Refuses the first key that is not valid, naming the nearest that is. The owner is what the keys belong to. */
    public static void checkKeys(Node.Mapping mapping, Collection<String> valid, String owner) {
        mapping.entries().forEach((key, value) -> {
            if (!valid.contains(key)) {
                throw value.place()
                        .error(
                                "unknown key " + Node.text(key).describe() + " in " + owner,
                                remedyFor(key, value, valid));
            }
        });
    }

    private static String remedyFor(String key, Node value, Collection<String> valid) {
        if (key.matches("\\d[-+eE()\\d]*") && value.isBlank()) {
            return "If that is the rest of a number, write a decimal point instead of the comma.";
        }
        if (key.contains(":") || key.contains("=")) {
            return "Write a key and its value with a colon and a space between them.";
        }
        if (key.contains("\u00A0")) {
            return "Replace the non-breaking spaces on this line with ordinary ones.";
        }
        return Spelling.suggest(key, valid, "keys");
    }

    @Override
    public S bind(Node node, String key, Inputs inputs) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.place()
                    .error(
                            key + " takes keys and values, not " + node.describe(),
                            "Write "
                                    + keys().stream()
                                            .map(name -> name + ": ...")
                                            .collect(Collectors.joining(", ", "{", "}.")));
        }
        checkKeys(mapping, keys(), key);
        String prefix = key.isEmpty() ? "" : key + ".";
        Object[] values = Arrays.stream(type.getRecordComponents())
                .map(component -> inline(component)
                        .<Object>map(inner -> inner.bind(mapping.only(inner.keys()::contains), key, inputs))
                        .orElseGet(() -> value(Field.of(component), mapping, prefix, inputs)))
                .toArray();
        try {
            Constructor<S> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof SettingException refusal) {
                throw mapping.placeOf(refusal.key()).error(prefix + refusal.problem(), refusal.remedy(), e);
            }
            if (e.getCause() instanceof FugacityException refusal) {
                throw mapping.place().error(key + ": " + refusal.problem(), refusal.remedy(), e);
            }
            throw mapping.place()
                    .error(key + " is refused: " + e.getCause(), "Check its settings against 'fugacity plugins'.", e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
    }

    private static Object value(Field field, Node.Mapping mapping, String prefix, Inputs inputs) {
        Optional<Object> value = field.in(mapping).map(node -> field.shape.bind(node, prefix + field.key, inputs));
        if (field.optional) {
            return value;
        }
        return value.orElseThrow(() -> mapping.place()
                .error(
                        prefix + field.key + " is missing",
                        "Add the key '" + field.key + "' (" + field.shape.words() + "): " + field.description + "."));
    }

    @Override
    public Node.Mapping resolve(Node node) {
        var entries = new LinkedHashMap<String, Node>();
        for (Field field : fields) {
            field.in((Node.Mapping) node).ifPresent(value -> entries.put(field.key, field.shape.resolve(value)));
        }
        return new Node.Mapping(entries, node.place());
    }

    /** No key is required, since an ensemble may give what the top of the pipeline leaves out. */
    @Override
    public Node.Mapping schema() {
        return objectSchema(properties());
    }

    /** The schema of a mapping that has no keys but these. */
    public static Node.Mapping objectSchema(Node.Mapping properties) {
        return Node.map()
                .with("type", "object")
                .with("properties", properties)
                .with("additionalProperties", Node.truth(false));
    }

    /** The schema of each key. */
    public Node.Mapping properties() {
        Node.Mapping properties = Node.map();
        for (Field field : fields) {
            Node.Mapping schema =
                    Node.map().with("description", field.description).overlaid(field.shape.schema());
            properties = properties.with(
                    field.key,
                    field.fallback().map(value -> schema.with("default", value)).orElse(schema));
        }
        return properties;
    }

    @Override
    public String words() {
        return "{" + String.join(", ", keys()) + "}";
    }

    /** Each setting, followed by those of a nested record. */
    public List<Catalogue.Key> describe() {
        return describe("");
    }

    private List<Catalogue.Key> describe(String prefix) {
        var keys = new ArrayList<Catalogue.Key>();
        for (Field field : fields) {
            Optional<String> orElse = Optional.of(field.orElse).filter(text -> !text.isEmpty());
            keys.add(new Catalogue.Key(
                    prefix + field.key,
                    field.shape.words(),
                    !field.optional && orElse.isEmpty(),
                    orElse,
                    field.description));
            if (field.shape instanceof RecordShape<?> nested) {
                keys.addAll(nested.describe(prefix + field.key + "."));
            }
        }
        return keys;
    }
}
