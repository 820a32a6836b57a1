package org.fugacity.thermodynamics.hydro;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * One of the seven grids of the NEOS-BQS files. CLVisc has their sizes built in. Energies are in GeV/fm^3, and baryon
 * densities, which start at zero, in 1/fm^3.
 */
public record NeosTable(
        int number, double firstEnergy, double energyStep, int energySteps, double densityStep, int densitySteps) {
    public static final List<NeosTable> ALL = List.of(
            new NeosTable(1, 0, 0.0003, 12, 0.00001, 499),
            new NeosTable(2, 0.0036, 0.0006, 19, 0.00005, 299),
            new NeosTable(3, 0.015, 0.001, 30, 0.00025, 179),
            new NeosTable(4, 0.045, 0.01, 41, 0.002, 249),
            new NeosTable(5, 0.455, 0.1, 199, 0.01, 349),
            new NeosTable(6, 20.355, 1, 199, 0.05, 249),
            new NeosTable(7, 219.355, 10, 199, 0.2, 199));

    private static final int PER_LINE = 5;

    public List<Double> energies() {
        return steps(firstEnergy, energyStep, energySteps);
    }

    public List<NeutralSurface.Row> rows() {
        List<Double> densities = steps(0, densityStep, densitySteps);
        return energies().stream()
                .map(energy -> new NeutralSurface.Row(energy, densities))
                .toList();
    }

    /** For one of p, t, mub, mus and muq. */
    public String fileName(String quantity) {
        return "neos" + number + "qs_" + quantity + ".dat";
    }

    /** The file of these values, in which the density runs fastest. */
    public byte[] file(double[] values) {
        var text = new StringBuilder(String.format(
                Locale.ROOT,
                "%14.10f %15.10f\n%14.10f %15.10f %6d %5d\n",
                0.0,
                firstEnergy,
                densityStep,
                energyStep,
                densitySteps,
                energySteps));
        for (int i = 0; i < values.length; i++) {
            text.append(String.format(Locale.ROOT, "%18.9e", values[i] + 0.0));
            if ((i + 1) % PER_LINE == 0) {
                text.append('\n');
            }
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** In decimals, so that a table ends exactly where the next begins. */
    private static List<Double> steps(double first, double step, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(first))
                        .doubleValue())
                .toList();
    }
}
