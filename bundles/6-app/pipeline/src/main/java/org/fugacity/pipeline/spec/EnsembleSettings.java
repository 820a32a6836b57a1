package org.fugacity.pipeline.spec;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.source.Provenance;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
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

        @Setting("in MeV, with its error if it has one, as 155(3); by default from the spacing and Nt")
        Optional<Uncertain> temperature,

        @Setting("the lattice spacing in fm, likewise") Optional<Uncertain> spacing,

        @Setting("derivatives by ln a along the line of constant physics, for the b_nm")
        Optional<GivenSlopes> slopes,

        @Setting("the imaginary chemical potentials over T at which it is generated and measured")
        Optional<GivenPotentials> imaginaryMu,

        @Setting("the order of its expansion in mu/T, in place of that at the top")
        Optional<Integer> order,

        @Setting("target errors beside or over those at the top, and a budget of its own")
        Optional<Until> until) {
    private static final int LONGEST_NAME = 100;

    public EnsembleSettings {
        name.ifPresent(text -> requireName("name", text));
        beta.ifPresent(value -> Require.positive("beta", value));
        temperature.ifPresent(given -> requireAboveError("temperature", given));
        spacing.ifPresent(given -> requireAboveError("spacing", given));
        u0.ifPresent(given -> given.value().ifPresent(value -> Require.within("u0", value, 0.1, 1.5)));
        order.ifPresent(RunSettings::requireOrder);
    }

    static void requireName(String key, String text) {
        if (text.isBlank() || text.length() > LONGEST_NAME || text.chars().anyMatch(Character::isISOControl)) {
            throw new SettingException(
                    key,
                    "must be one line of 1 to " + LONGEST_NAME + " characters",
                    "Give a short name, such as b6175.");
        }
    }

    /** Its one potential, once a list has been made into ensembles. */
    public ImaginaryMu potential() {
        return imaginaryMu.map(given -> given.each().get(0)).orElse(ImaginaryMu.ZERO);
    }

    /** The scan that it belongs to. */
    public Optional<String> scan() {
        return imaginaryMu.flatMap(GivenPotentials::scan);
    }

    EnsembleSettings below(Optional<Until> top) {
        Optional<Until> merged = top.map(shared -> shared.under(until)).or(() -> until);
        return new EnsembleSettings(name, beta, masses, u0, temperature, spacing, slopes, imaginaryMu, order, merged);
    }

    EnsembleSettings at(GivenPotentials given) {
        return new EnsembleSettings(
                name, beta, masses, u0, temperature, spacing, slopes, Optional.of(given), order, until);
    }

    EnsembleSettings at(Uncertain given) {
        return new EnsembleSettings(
                name, beta, masses, u0, Optional.of(given), spacing, slopes, imaginaryMu, order, until);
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

    /** Derivatives by ln a, each with an error of its own. */
    public record GivenSlopes(
            @Setting("d beta/d ln a") Uncertain beta,
            @Setting("d am_light/d ln a") Uncertain light,
            @Setting("d am_heavy/d ln a") Uncertain heavy,

            @Setting("d u0/d ln a; may be left out if no action has u0")
            Optional<Uncertain> u0) {
        Slopes of(String ensemble) {
            BiFunction<String, Uncertain, Estimate> slope =
                    (name, given) -> Estimate.given(given, Origin.input(ensemble + " slope of " + name));
            return new Slopes(
                    slope.apply("beta", beta),
                    slope.apply("light", light),
                    slope.apply("heavy", heavy),
                    u0.map(given -> slope.apply("u0", given)));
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
                slopes,
                imaginaryMu.or(() -> Optional.of(recorded.imaginaryMu())
                        .filter(mu -> !mu.isZero())
                        .map(mu -> GivenPotentials.of(mu, Optional.empty()))),
                order,
                until);
    }

    /** What is given here, with the rest from a trajectory. */
    public Parameters over(Parameters fallback, String ensemble, Place place) {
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
                either(temperature.map(Uncertain::value), OptionalDouble.empty()),
                either(spacing.map(Uncertain::value), fallback.spacing()),
                slopes.map(given -> given.of(ensemble)).or(fallback::slopes),
                potential());
    }

    /** The error that is stated with the temperature, or else with the spacing. */
    public Scale statedScale() {
        double share = Stream.concat(temperature.stream(), spacing.stream())
                .mapToDouble(given -> given.error() / given.value())
                .filter(error -> error > 0)
                .findFirst()
                .orElse(0);
        return new Scale(
                Optional.empty(), OptionalDouble.empty(), Estimate.exact(0).shifted(Scale.STATED, share));
    }

    private static void requireAboveError(String key, Uncertain given) {
        Require.positive(key, given.value());
        if (given.error() >= given.value()) {
            throw new SettingException(
                    key, "is no larger than its error", "Give the error in the last digits, as in 155.0(15).");
        }
    }

    private Optional<Double> mass(Function<GivenMasses, Optional<Double>> flavour) {
        return masses.flatMap(flavour);
    }

    private static OptionalDouble either(Optional<Double> given, OptionalDouble fallback) {
        return given.map(OptionalDouble::of).orElse(fallback);
    }
}
