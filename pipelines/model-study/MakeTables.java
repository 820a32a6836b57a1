import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Makes the tables of the model study: a crossover from the hadron gas to quarks, with cut-off effects and noise. They
 * look like lattice data and are none. From the repository's root:
 *
 * <pre>
 * ./fugacity run pipelines/model-study/hadron-gas.yaml
 * java pipelines/model-study/MakeTables.java results/hadron-gas/cumulants.csv pipelines/model-study
 * </pre>
 */
final class MakeTables {
    /** B, Q and S of the u, d and s quarks. */
    private static final double[][] QUARKS = {{1 / 3., 2 / 3., 0}, {1 / 3., -1 / 3., 0}, {1 / 3., -1 / 3., -1}};

    /** The derivative of p/T^4 by so many powers of mu_B/T, mu_Q/T and mu_S/T, in the hadron gas. */
    private record Cumulant(int b, int q, int s, double gas) {
        int order() {
            return b + q + s;
        }

        String heading() {
            return order() == 0 ? "p/T^4" : "chi_BQS_" + b + q + s;
        }

        /** The model in the continuum: the gas gives way to massless quarks, which approach the ideal gas from below. */
        double limit(double t) {
            double quarkShare = 1 / (1 + Math.exp((165 - t) / 11));
            double quarks = order() == 0
                    ? 95 * Math.PI * Math.PI / 180 * 0.8 / (1 + Math.pow(225 / t, 4))
                    : idealGas() * 0.95 / (1 + Math.pow(165 / t, 4));
            return (1 - quarkShare) * gas + quarkShare * quarks;
        }

        double idealGas() {
            double sum = 0;
            for (double[] quark : QUARKS) {
                sum += Math.pow(quark[0], b) * Math.pow(quark[1], q) * Math.pow(quark[2], s);
            }
            return sum * (order() == 2 ? 1 : 6 / (Math.PI * Math.PI));
        }
    }

    public static void main(String[] arguments) throws IOException {
        Map<Double, List<Cumulant>> gas = read(Path.of(arguments[0]));
        Path folder = Path.of(arguments[1]);
        var random = new Random(2007);
        for (int nt : List.of(6, 8, 12)) {
            write(folder.resolve("nt" + nt + ".dat"), gas, 1.0 / (nt * nt), 1, random);
        }
        write(folder.resolve("truth.dat"), gas, 0, 0, random);
    }

    /** The lattice spacing moves the crossover up by 200 MeV/Nt^2, and raises every value by 4/Nt^2 of itself. */
    private static void write(Path file, Map<Double, List<Cumulant>> gas, double inverseNt2, double noise, Random random)
            throws IOException {
        var lines = new ArrayList<>(List.of("# A model, not lattice data. MakeTables.java made it."));
        var header = new StringBuilder("T");
        gas.values().iterator().next().forEach(term -> header.append(' ').append(term.heading()).append(" error"));
        lines.add(header.toString());
        gas.forEach((t, terms) -> {
            var line = new StringBuilder(String.format(Locale.ROOT, "%.2f", t + 200 * inverseNt2));
            for (Cumulant term : terms) {
                double value = term.limit(t) * (1 + 4 * inverseNt2);
                double error = noise * (term.order() == 4 ? 0.02 : 0.004) * (Math.abs(value) + 0.002);
                line.append(String.format(Locale.ROOT, " %.5g %.2g", value + error * random.nextGaussian(), error));
            }
            lines.add(line.toString());
        });
        Files.write(file, lines);
    }

    private static Map<Double, List<Cumulant>> read(Path cumulants) throws IOException {
        var gas = new TreeMap<Double, List<Cumulant>>();
        for (String line : Files.readAllLines(cumulants).stream().skip(1).toList()) {
            String[] cells = line.split(","); // ensemble, temperature, b, q, s, value
            var term = new Cumulant(
                    Integer.parseInt(cells[2]),
                    Integer.parseInt(cells[3]),
                    Integer.parseInt(cells[4]),
                    Double.parseDouble(cells[5]));
            gas.computeIfAbsent(Double.parseDouble(cells[1]), unused -> new ArrayList<>()).add(term);
        }
        return gas;
    }
}
