package org.fugacity.generation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.Generator;
import org.fugacity.gauge.actions.OneLoopSymanzik;
import org.fugacity.gauge.actions.TreeSymanzik;
import org.fugacity.gauge.io.InstalledFormats;
import org.fugacity.gauge.io.format.MilcReader;
import org.fugacity.gauge.io.format.MilcWriter;
import org.fugacity.generation.dynamics.Fixtures;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.generation.stream.GeneratedEnsemble;
import org.fugacity.generation.stream.Start;
import org.fugacity.generation.stream.StreamSettings;
import org.fugacity.generation.stream.U0Tuning;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.testing.LoneContext;
import org.fugacity.testing.RecordedNotices;

/** Stands in for the pipeline. */
record Run(
        Path ensembles,
        String ensemble,
        Parameters parameters,
        String operator,
        String kernels,
        RecordedNotices notices)
        implements LoneContext {
    static final Lattice SMALL = new Lattice(4, 4, 4, 4);

    static Run at(Path folder, double beta, double light, double heavy, double u0, boolean tune) {
        var none = OptionalDouble.empty();
        var parameters = new Parameters(
                OptionalDouble.of(beta),
                Optional.of(new Masses(light, heavy)),
                OptionalDouble.of(u0),
                tune,
                none,
                none,
                Optional.empty());
        return new Run(folder, "test", parameters, "asqtad", "auto", new RecordedNotices());
    }

    static Run coarse(Path folder) {
        return at(folder, 6.175, 0.0139, 0.1388, 0.8374, false);
    }

    static RhmcSettings rhmc(
            Lattice dims,
            int warmUp,
            int trajectories,
            int every,
            Optional<Path> start,
            Count steps,
            int maxIterations) {
        return rhmc(stream(dims, warmUp, trajectories, every, start, maxIterations, 32), Scheme.OMELYAN, steps);
    }

    /** With the other settings left open. */
    static RhmcSettings rhmc(StreamSettings stream, Scheme scheme, Count steps) {
        Optional<Double> open = Optional.empty();
        return new RhmcSettings(stream, open, scheme, steps, open, open, open);
    }

    static StreamSettings stream(
            Lattice dims,
            int warmUp,
            int trajectories,
            int every,
            Optional<Path> start,
            int maxIterations,
            int precision) {
        return new StreamSettings(
                dims,
                warmUp,
                trajectories,
                Count.of(every),
                Count.AUTO,
                1,
                1,
                Start.COLD,
                start,
                maxIterations,
                precision,
                new U0Tuning(SMALL, 40));
    }

    static RhmcSettings rhmc(int warmUp, int trajectories, int every) {
        return rhmc(SMALL, warmUp, trajectories, every, Optional.empty(), Count.AUTO, 5000);
    }

    static GaugeFiles files() {
        var files = new InstalledFormats();
        files.addReader(new MilcReader());
        files.addWriter(new MilcWriter());
        return files;
    }

    Run named(String name) {
        return new Run(ensembles, name, parameters, operator, kernels, notices);
    }

    Run withOperator(String name) {
        return new Run(ensembles, ensemble, parameters, name, kernels, notices);
    }

    Run withKernels(String name) {
        return new Run(ensembles, ensemble, parameters, operator, name, notices);
    }

    /** The ensembles of one pipeline. */
    static List<Generator> open(Algorithm settings, Run... runs) {
        List<Generator> all = Stream.of(runs)
                .<Generator>map(run -> new GeneratedEnsemble(settings, run, files()))
                .toList();
        all.forEach(generator -> generator.findEarlierWork(all));
        return all;
    }

    Generator open(Algorithm settings) {
        return open(settings, this).get(0);
    }

    static List<String> hashes(Generator generator) {
        return generator.configurations().stream()
                .map(saved -> saved.read(Team.SERIAL).hash())
                .toList();
    }

    Generator complete(Algorithm settings, Team team) {
        return complete(open(settings), team);
    }

    static Generator complete(Generator generator, Team team) {
        while (!generator.pending().isEmpty()) {
            generator.advance(generator.pending().get(0).name(), team, () -> {});
        }
        return generator;
    }

    /** A column of the history, in one phase. */
    static double[] series(Table history, String phase, String column) {
        return IntStream.range(0, history.rows().size())
                .filter(row -> history.cell(row, "phase").toString().equals(phase))
                .mapToDouble(row -> history.cell(row, column).number().orElseThrow())
                .toArray();
    }

    @Override
    public Path folder() {
        return ensembles.resolve(ensemble);
    }

    @Override
    public Optional<Operator> quarkAction() {
        return Optional.of(Fixtures.operator(operator));
    }

    @Override
    public Optional<String> gaugeActionName() {
        return Optional.of(operator.equals("hisq") ? "tree-symanzik" : "one-loop-symanzik");
    }

    @Override
    public Optional<GaugeAction> gaugeAction() {
        return Optional.of(operator.equals("hisq") ? new TreeSymanzik() : new OneLoopSymanzik());
    }

    @Override
    public int order() {
        return 6;
    }

    @Override
    public Seed seed() {
        return runSeed().derive(ensemble);
    }

    @Override
    public Seed runSeed() {
        return Seed.of(2007);
    }
}
