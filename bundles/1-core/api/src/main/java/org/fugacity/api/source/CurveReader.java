package org.fugacity.api.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.osgi.annotation.versioning.ProviderType;

/** A service that reads any table which the source {@code table} reads, as curves against the temperature. */
@ProviderType
public interface CurveReader {
    /**
     * A curve for each quantity and each value of mu_B/T in the table.
     *
     * @param columns what the columns hold whose headings do not tell, by heading or by position from 1
     * @throws InputException if the file is no such table
     */
    List<Curve> read(Path file, Map<String, String> columns, Notices notices);

    /**
     * What the table offers at zero chemical potential.
     *
     * @throws InputException if the file is no such table
     */
    Contents describe(Path file);

    /**
     * A summary of a table.
     *
     * @param ensembles the names in the table, if it has any
     * @param temperatures in MeV and rising, of a table without names
     * @param orders those of its cumulants or coefficients, above zero
     */
    record Contents(List<String> ensembles, List<Double> temperatures, Set<Integer> orders, boolean hasPressure) {}

    /**
     * One quantity, in units of powers of T.
     *
     * @param quantity a cumulant such as chi_BQS_200 or chi_uds_110, a ratio such as chi_BQS_400/chi_BQS_200, a
     *     coefficient such as c_20, or pressure, interaction, energy, entropy, n_baryon, cs2 or mu_baryon
     * @param muBaryon mu_B/T, if the table has a column of it and it is the same along the curve
     * @param points in rising temperature
     */
    record Curve(String quantity, OptionalDouble muBaryon, List<Point> points) {
        public Curve {
            points = List.copyOf(points);
        }
    }

    /** The temperature is in MeV. Of unlike errors below and above, the error is the mean. */
    record Point(double temperature, double value, OptionalDouble error) {}
}
