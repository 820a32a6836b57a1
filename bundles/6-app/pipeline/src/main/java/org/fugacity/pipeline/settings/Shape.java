package org.fugacity.pipeline.settings;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.yaml.Node;

/** How one Java type of setting is written in YAML. Binding, the list of plug-ins and the JSON Schema all go by it. */
interface Shape {
    /** The Java value. The key is the dotted name for messages. */
    Object bind(Node node, String key, Inputs inputs);

    /** A node that binds, with its defaults filled in and its text quoted. */
    Node resolve(Node node);

    Node.Mapping schema();

    /** The type, for a user. */
    String words();

    static Shape of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            return new ListShape(of(generic.getActualTypeArguments()[0]));
        }
        if (type instanceof ParameterizedType generic
                && generic.getRawType().equals(Map.class)
                && generic.getActualTypeArguments()[0].equals(String.class)) {
            return new MapShape(of(generic.getActualTypeArguments()[1]));
        }
        if (type instanceof Class<?> plain) {
            if (plain == Lattice.class) {
                return new LatticeShape();
            }
            Optional<ScalarShape> scalar = ScalarShape.of(plain);
            if (scalar.isPresent()) {
                return scalar.get();
            }
            if (plain.isRecord()) {
                return RecordShape.of(plain.asSubclass(Record.class));
            }
        }
        throw new InputException(
                "a plug-in has a setting of the type " + type.getTypeName() + ", which a pipeline cannot give",
                "Its author must use one of the types that @Setting lists.");
    }
}
