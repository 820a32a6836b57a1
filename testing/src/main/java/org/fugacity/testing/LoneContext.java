package org.fugacity.testing;

import java.util.Optional;
import java.util.function.Supplier;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Seed;

/** The context of a source that is opened outside any run, and so shares nothing. */
public interface LoneContext extends SourceContext {
    @Override
    default Optional<Operator> quarkAction() {
        return Optional.empty();
    }

    @Override
    default Optional<String> gaugeActionName() {
        return Optional.empty();
    }

    @Override
    default String kernels() {
        return "auto";
    }

    @Override
    default Seed runSeed() {
        return seed();
    }

    @Override
    default <T> T once(Record key, Class<T> type, Supplier<T> make) {
        return make.get();
    }
}
