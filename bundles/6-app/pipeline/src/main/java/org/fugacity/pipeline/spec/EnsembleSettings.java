package org.fugacity.pipeline.spec;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.source.Provenance;
import org.fugacity.pipeline.settings.Scalars;
import org.fugacity.pipeline.yaml.Place;

/** The keys of an ensemble that are not slots. */
public record EnsembleSettings(
        @Setting("what the result tables call it; by default ensemble-1, ensemble-2 and so on")
        Optional<String> name,

        @Setting("the gauge coupling 10/g^2") Optional<Double> beta,
        @Setting("the bare quark masses, for M = am + D/2") Optional<GivenMasses> masses,

        @Setting("the tadpole factor, or auto to have a generating source tune it")
        Optional<NumberOrAuto> u0,

        @Setting("in MeV; by default from the spacing and Nt")
        Optional<Double> temperature,

        @Setting("the lattice spacing in fm") Optional<Double> spacing,

        @Setting("derivatives by ln a along the line of constant physics, for the b_nm")
        Optional<Slopes> slopes) {
    private static final int LONGEST_NAME = 100;

    public EnsembleSettings {
        if (name.filter(text -> text.isBlank()
                        || text.length() > LONGEST_NAME
                        || text.chars().anyMatch(Character::isISOControl))
                .isPresent()) {
            throw new SettingException(
                    "name",
                    "must be one line of 1 to " + LONGEST_NAME + " characters",
                    "Give a short name, such as b6175.");
        }
        beta.ifPresent(value -> Require.positive("beta", value));
        temperature.ifPresent(value -> Require.positive("temperature", value));
        spacing.ifPresent(value -> Require.positive("spacing", value));
        u0.ifPresent(given -> given.value().ifPresent(value -> Require.within("u0", value, 0.1, 1.5)));
    }

    /** Masses of which a trajectory may fill in either. */
    public record GivenMasses(
            @Setting("am of the up and down quarks") Optional<Double> light,
            @Setting("am of the strange quark") Optional<Double> heavy) {
        public GivenMasses {
            light.ifPresent(value -> Require.positive("light", value));
            heavy.ifPresent(value -> Require.positive("heavy", value));
        }
    }

    /** Empty for {@code auto}. */
    public record NumberOrAuto(OptionalDouble value) {
        public static NumberOrAuto parse(String text) {
            return new NumberOrAuto(
                    text.equalsIgnoreCase("auto") ? OptionalDouble.empty() : OptionalDouble.of(Scalars.real(text)));
        }
    }

    /** Whether a trajectory would have nothing to add. */
    public boolean isComplete() {
        return mass(GivenMasses::light).isPresent()
                && mass(GivenMasses::heavy).isPresent()
                && u0.isPresent()
                && slopes.isPresent()
                && (temperature.isPresent() || spacing.isPresent());
    }

    /** What is given here, with the rest from the ensemble's files. */
    public EnsembleSettings orElse(Provenance recorded) {
        Optional<GivenMasses> both = recorded.masses()
                .map(own -> new GivenMasses(
                        mass(GivenMasses::light).or(() -> Optional.of(own.light())),
                        mass(GivenMasses::heavy).or(() -> Optional.of(own.heavy()))));
        return new EnsembleSettings(
                name,
                beta.or(recorded::beta),
                both.or(() -> masses),
                u0.or(() -> recorded.u0().map(value -> new NumberOrAuto(OptionalDouble.of(value)))),
                temperature,
                spacing,
                slopes);
    }

    /** What is given here, with the rest from a trajectory. */
    public Parameters over(Parameters fallback, Place place) {
        Optional<Double> light =
                mass(GivenMasses::light).or(() -> fallback.masses().map(Masses::light));
        Optional<Double> heavy =
                mass(GivenMasses::heavy).or(() -> fallback.masses().map(Masses::heavy));
        if (light.isPresent() != heavy.isPresent()) {
            throw place.error(
                    "masses." + (light.isPresent() ? "heavy" : "light") + " is missing",
                    "Give both, as masses: {light: 0.0139, heavy: 0.1388}.");
        }
        OptionalDouble fixedU0 = u0.map(NumberOrAuto::value).orElse(OptionalDouble.empty());
        return new Parameters(
                either(beta, fallback.beta()),
                light.flatMap(am -> heavy.map(strange -> new Masses(am, strange))),
                fixedU0.isPresent() ? fixedU0 : fallback.u0(),
                u0.isPresent() && fixedU0.isEmpty(),
                either(temperature, OptionalDouble.empty()),
                either(spacing, fallback.spacing()),
                slopes.or(fallback::slopes));
    }

    private Optional<Double> mass(Function<GivenMasses, Optional<Double>> flavour) {
        return masses.flatMap(flavour);
    }

    private static OptionalDouble either(Optional<Double> given, OptionalDouble fallback) {
        return given.map(OptionalDouble::of).orElse(fallback);
    }
}
