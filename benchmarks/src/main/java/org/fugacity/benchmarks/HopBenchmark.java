package org.fugacity.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.kernels.vector.VectorKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One single-precision hop of 16 sources onto the odd sites of 12x12x12x4: the vector kernel beside its scalar twin. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {
            "--add-modules=jdk.incubator.vector",
            "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
            "-XX:ObjectAlignmentInBytes=64",
            "-XX:+UseParallelGC"
        })
public class HopBenchmark {
    private final QuarkLinks links = new AsqtadOperator()
            .links(GaugeField.random(new Lattice(12, 12, 12, 4), Seed.of(1), 0.3), 0.84, Team.SERIAL);
    private final Runnable scalar = hop(new ScalarKernels());
    private final Runnable vector = hop(new VectorKernels());

    private Runnable hop(Kernels kernels) {
        Dirac dirac = kernels.load(links, Team.SERIAL);
        Workspace workspace = dirac.workspace(Team.SERIAL);
        HalfField in = workspace.take(Precision.SINGLE);
        HalfField out = workspace.take(Precision.SINGLE);
        double[] values = IntStream.range(0, HalfField.REALS_PER_SITE)
                .mapToDouble(Seed.of(2)::gaussian)
                .toArray();
        IntStream.range(0, dirac.lattice().halfVolume()).forEach(site -> in.write(site, values));
        return () -> dirac.hop(Parity.ODD, out, 1, in, 0, out);
    }

    @Benchmark
    public void scalar() {
        scalar.run();
    }

    @Benchmark
    public void vector() {
        vector.run();
    }
}
