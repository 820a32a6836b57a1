package org.fugacity.generation.stream;

import java.util.OptionalDouble;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.generation.dynamics.Couplings;

/** The action that an ensemble asks for. Where u0 is to be tuned, this one is the first guess. */
record Physics(
        double beta,
        Masses masses,
        double u0,
        ImaginaryMu mu,
        GaugeAction action,
        String actionName,
        LinkChain chain,
        String operatorName,
        String operatorDefinition) {
    /** @throws InputException if something is missing, or cannot be generated */
    static Physics of(SourceContext context) {
        Operator operator = context.quarkAction().orElseThrow();
        LinkChain chain = operator.chain()
                .orElseThrow(() -> new InputException(
                        "ensemble " + context.ensemble() + " cannot be generated with the operator "
                                + context.operator() + ", which does not describe its links",
                        "Use another operator, or read configurations with the source files."));
        GaugeAction action = context.gaugeAction()
                .orElseThrow(() -> missing(context, "gauge-action", "Name one, such as tree-symanzik."));
        Parameters given = context.parameters();
        String remedy = "Give it in the ensemble, or name a trajectory that has it.";
        boolean hasU0 = chain.tadpoles() || action.dependsOnU0();
        OptionalDouble u0 = given.tuneU0() ? OptionalDouble.of(given.u0().orElse(U0Tuning.GUESS)) : given.u0();
        if (given.tuneU0() && !hasU0) {
            throw new InputException(
                    "ensemble " + context.ensemble()
                            + " has u0: auto, but neither its operator nor its gauge action has a u0",
                    "Leave u0 out.");
        }
        var physics = new Physics(
                given.beta().orElseThrow(() -> missing(context, "beta", "Give it in the ensemble.")),
                given.masses().orElseThrow(() -> missing(context, "masses", remedy)),
                hasU0 ? u0.orElseThrow(() -> missing(context, "u0", remedy + " Or write u0: auto.")) : 1,
                given.imaginaryMu(),
                action,
                context.gaugeActionName().orElseThrow(),
                chain,
                context.operator(),
                operator.definition());
        within(context, "beta", physics.beta, 1e-3, 1e3);
        within(context, "u0", physics.u0, 0.5, 1);
        for (Flavour flavour : Flavour.values()) {
            within(context, "the " + flavour + " mass", physics.masses.of(flavour), 1e-5, 1e3);
        }
        return physics;
    }

    private static InputException missing(SourceContext context, String key, String remedy) {
        return new InputException("ensemble " + context.ensemble() + " cannot be generated without " + key, remedy);
    }

    private static void within(SourceContext context, String what, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new InputException(
                    "ensemble " + context.ensemble() + " cannot be generated where " + what + " is " + Cell.of(value),
                    "Give a number from " + Cell.of(lowest) + " to " + Cell.of(highest) + ".");
        }
    }

    Couplings at(double tadpole) {
        return new Couplings(action.couplings(beta, tadpole), masses, tadpole, mu);
    }

    Definition definition() {
        GaugeAction.LoopWeights weights = at(u0).gauge();
        Definition couplings = Definition.EMPTY
                .with("beta", beta)
                .with("beta-rectangle", weights.rectangle())
                .with("beta-parallelogram", weights.parallelogram())
                .with("light", masses.light())
                .with("heavy", masses.heavy())
                .with("u0", u0);
        return mu.isZero()
                ? couplings
                : couplings.with("imaginary-baryon", mu.baryon()).with("imaginary-strangeness", mu.strangeness());
    }

    /** What is recorded beside a configuration. The date is fixed, so that a stream's files are the same bytes each time. */
    GaugeInfo info(Parameters parameters) {
        return GaugeInfo.of(parameters)
                .with(GaugeInfo.IMAGINARY_MU, "[2] " + mu.baryon() + " " + mu.strangeness())
                .withText(GaugeInfo.QUARK_ACTION, operatorName)
                .withText(GaugeInfo.GAUGE_ACTION, actionName)
                .withText(GaugeInfo.TIME_STAMP, "Thu Jan  1 00:00:00 1970");
    }
}
