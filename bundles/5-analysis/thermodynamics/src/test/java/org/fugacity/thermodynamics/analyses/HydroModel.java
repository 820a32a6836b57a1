package org.fugacity.thermodynamics.analyses;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.testing.RecordedAnalysis;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.hydro.HydroCell;
import org.fugacity.thermodynamics.hydro.Neos4dGrid;
import org.fugacity.thermodynamics.hydro.Neos4dGrid.Axis;
import org.fugacity.thermodynamics.hydro.NeutralSurface;
import org.fugacity.thermodynamics.hydro.Regions;

/** A made-up crossover of quarks from 140 MeV up, which is not the hadron gas at its cold end; and that gas, summed directly. */
final class HydroModel {
    static final List<EnsembleResult> DATA = upTo(300, 1, 1);
    static final Neos4dGrid GRID =
            new Neos4dGrid(40, 10, new Axis(-50, 400, 25), new Axis(-50, 50, 50), new Axis(-25, 150, 25));

    private static final double HBAR_C = Parameters.HBAR_C / 1000;

    private HydroModel() {}

    static HydroTable.Settings settings(HydroTable.Format format, LineScan scan, Optional<Path> list) {
        var any = new LineChoice(Optional.empty(), Optional.empty());
        return new HydroTable.Settings(format, any, list, Optional.empty(), GRID, Optional.empty(), scan);
    }

    static Regions regions(List<EnsembleResult> data, LineScan scan, Optional<Path> list) {
        return HydroTable.regions(
                settings(HydroTable.Format.NEOS_BQS, scan, list),
                Line.of(data).get(0),
                new RecordedAnalysis("hydro-table", data));
    }

    /** At n_S = 0 and n_Q = 0.4 n_B. */
    static HydroCell cell(NeutralSurface surface, double energy, double density) {
        return surface.cells(List.of(new NeutralSurface.Row(energy, List.of(density))))
                .get(0)
                .get(0);
    }

    /** Each term is its limit times (1 + tanh(k ln(T/T0)))/2. All have a factor, and chi_2^s has another. */
    static List<EnsembleResult> upTo(int hottest, double factor, double strange) {
        Map<Powers, double[]> shapes = Map.of(
                Powers.of(0, 0, 0), new double[] {4.2, 2.2, 220},
                Powers.of(2, 0, 0), new double[] {0.46, 3.5, 150},
                Powers.of(0, 2, 0), new double[] {0.46, 3.5, 150},
                Powers.of(0, 0, 2), new double[] {0.46 * strange, 3.5, 175},
                Powers.of(4, 0, 0), new double[] {0.027, 4, 130},
                Powers.of(0, 4, 0), new double[] {0.027, 4, 130},
                Powers.of(0, 0, 4), new double[] {0.027, 4, 160});
        return IntStream.iterate(140, t -> t <= hottest, t -> t + 10)
                .mapToObj(t -> {
                    var c = new TreeMap<Powers, Estimate>();
                    var b = new TreeMap<Powers, Estimate>();
                    for (Powers term : Powers.even(3, 4)) {
                        double[] shape = shapes.getOrDefault(term, new double[] {0, 1, 1});
                        double step = Math.tanh(shape[1] * Math.log(t / shape[2]));
                        c.put(term, Estimate.exact(factor * shape[0] * (1 + step) / 2));
                        b.put(term, Estimate.exact(factor * shape[0] * shape[1] * (1 - step * step) / 2));
                    }
                    return Run.ensemble(
                            "t" + t,
                            t,
                            Optional.empty(),
                            Coefficients.of(new Series(Basis.FLAVOURS, c), new Series(Basis.FLAVOURS, b)));
                })
                .toList();
    }

    /** The rows of the shipped list up to this mass in MeV. */
    static List<String> hadrons(double heaviest) {
        try (InputStream in = Gas.class.getResourceAsStream("hadrons.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(row -> !row.startsWith("#") && Double.parseDouble(row.split(" +")[1]) <= heaviest)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** e, n_B, n_Q and n_S of these hadrons at a cell's T and potentials, by integrals over their momenta. */
    static double[] gas(List<String> hadrons, HydroCell cell) {
        double[] sums = new double[4];
        double step = cell.temperature() / 4;
        for (String row : hadrons) {
            double[] h = List.of(row.split(" +")).subList(1, 8).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double mu = h[2] * cell.muBaryon() + h[1] * cell.muCharge() + h[3] * cell.muStrangeness();
            for (int i = 1; i < 200; i++) {
                double k = i * step;
                double energy = Math.sqrt(k * k + h[0] * h[0] / 1e6);
                double n = h[5]
                        * k
                        * k
                        * step
                        / (2 * Math.PI * Math.PI * Math.pow(HBAR_C, 3))
                        / (Math.exp((energy - mu) / cell.temperature()) - h[6]);
                sums[0] += n * energy;
                sums[1] += n * h[2];
                sums[2] += n * h[1];
                sums[3] += n * h[3];
            }
        }
        return sums;
    }
}
