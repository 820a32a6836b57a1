package org.fugacity.thermodynamics.pressure;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;

/**
 * A pressure with its errors.
 *
 * @param parameters all that it depends on, the sizes of its truncation error among them
 * @param replica the pressure on one replica of them
 * @param relevant for given potentials, which of the parameters the pressure depends on there
 */
public record Matter(
        List<Estimate> parameters,
        Function<double[], ? extends Pressure> replica,
        Function<double[], IntPredicate> relevant) {
    public Matter {
        parameters = List.copyOf(parameters);
    }

    public Matter(List<Estimate> parameters, Function<double[], ? extends Pressure> replica) {
        this(parameters, replica, mu -> index -> true);
    }

    public static Matter exact(Pressure pressure) {
        return new Matter(List.of(), unused -> pressure);
    }

    /** On the full sample. */
    public Pressure central() {
        return replica.apply(parameters.stream().mapToDouble(Estimate::value).toArray());
    }

    /** Without the errors that do not reach these potentials, which makes {@link #derive} quicker there. */
    public Matter near(double[] mu) {
        IntPredicate kept = relevant.apply(mu);
        return new Matter(
                IntStream.range(0, parameters.size())
                        .mapToObj(i -> kept.test(i)
                                ? parameters.get(i)
                                : Estimate.exact(parameters.get(i).value()))
                        .toList(),
                replica);
    }

    /** With the truncation error alone. */
    public Matter truncationOnly() {
        return new Matter(
                parameters.stream()
                        .map(each -> each.only(origin -> origin.kind() == ErrorKind.TRUNCATION))
                        .toList(),
                replica);
    }

    /** Any numbers that follow from the pressure, with their errors. */
    public List<Estimate> derive(Function<Pressure, double[]> function) {
        return Estimate.derive(parameters, values -> {
            Team.stopIfInterrupted();
            return function.apply(replica.apply(values));
        });
    }
}
