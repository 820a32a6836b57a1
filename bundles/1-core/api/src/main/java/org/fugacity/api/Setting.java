package org.fugacity.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.fugacity.numerics.Uncertain;

/**
 * Documents a component of a settings record. Its key is the component's name in kebab case ({@code maxIterations} is
 * {@code max-iterations}). A setting without a default is required, unless its type is {@link Optional}.
 *
 * <p>The types are: int, long, double, boolean, String; enums, in lower kebab case; {@code Path}, relative to the
 * pipeline's file; {@link Glob}; {@code Lattice}, as [6, 6, 6, 4] or 6x6x6x4; any type with a static {@code
 * parse(String)}, such as {@link Count} and {@link Uncertain}; records of settings; {@code Optional} of these;
 * {@code Map} from String to these; and {@code List} of these, for which a single value may stand.
 *
 * <p>A record's constructor rejects a value with {@link SettingException}; see {@link Require}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /** What the setting means, in one line. */
    String value();

    /** The default, as YAML. */
    String orElse() default "";
}
