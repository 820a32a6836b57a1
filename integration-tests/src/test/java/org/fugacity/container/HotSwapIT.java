package org.fugacity.container;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.fugacity.api.InputException;
import org.fugacity.api.Plugin;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.quark.SolverPlugin;
import org.fugacity.api.run.Pipelines;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunListener;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.outside.Jars;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Solvers come and go in a real Felix while a run is at work. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class HotSwapIT extends InFelix {
    private static final int SWAPS = 50;
    private static final int ENSEMBLES = 6;
    private static final int UNITS = ENSEMBLES * 16 * 2;
    private static final double RESIDUAL = 1e-10;
    private static final Path CG = INSTALLATION.resolve("bundles/fugacity-solver-cg.jar");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    Pipelines pipelines;

    private final List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();

    @Test(timeout = 600_000)
    public void fiftySwapsChangeNoCoefficientAndLeakNoClassLoader() throws Exception {
        Run calm = start("calm");
        calm.await();

        Run swapped;
        try (var gate = new GatedOperator(context)) {
            swapped = start("swapped", "operator.use=gated");
            gate.letOneUnitPass(swapped);
            for (int swap = 1; swap <= SWAPS; swap++) {
                swap(swapped, swap);
                // The first of these may have begun before the swap.
                gate.letOneUnitPass(swapped);
                gate.letOneUnitPass(swapped);
            }
            assertFalse(swapped.status().state().hasEnded());
            assertOldLoadersAreCollected();
            gate.open();
            assertEquals("no unit is lost or redone", UNITS, swapped.await().measured());
        }

        Table work = pipelines.table(swapped.out(), "work");
        assertEquals(Set.of("cg", "deflated", "direct"), Set.copyOf(column(work, "solver")));
        assertTrue(Set.copyOf(column(work, "solver_version")).size() > 10);
        assertAgree(pipelines.table(calm.out(), "coefficients"), pipelines.table(swapped.out(), "coefficients"));
    }

    /** In turn: another solver and back, and three ways to a new version of the bundle. */
    private void swap(Run run, int swap) throws IOException, BundleException {
        var next = new ByteArrayInputStream(Jars.withVersion(CG, "9.0." + swap));
        switch (swap % 5) {
            case 1 -> run.use("solver", swap % 10 == 1 ? "direct" : "deflated");
            case 2 -> run.use("solver", "cg");
            case 3 -> retiringCg().update(next);
            case 4 -> {
                retiringCg().uninstall();
                context.installBundle("cg " + swap, next).start();
            }
            default -> {
                Bundle old = retiringCg();
                context.installBundle("cg " + swap, next).start();
                old.uninstall();
            }
        }
    }

    private Bundle retiringCg() {
        Bundle cg = Arrays.stream(context.getBundles())
                .filter(bundle -> "org.fugacity.solver.cg".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        oldLoaders.add(new WeakReference<>(cg.adapt(BundleWiring.class).getClassLoader()));
        return cg;
    }

    /** While the run is still going: one that lasts for days must not gather them. */
    private void assertOldLoadersAreCollected() throws InterruptedException {
        assertEquals(SWAPS * 3 / 5, oldLoaders.size());
        // Java 17 caches the one record class whose equals was last linked. Let that be ours.
        record Latest(int number) {}
        assertEquals(new Latest(1), new Latest(1));
        for (int attempt = 0; attempt < 50 && oldLoaders.stream().anyMatch(loader -> loader.get() != null); attempt++) {
            System.gc();
            Thread.sleep(100);
        }
        assertEquals(
                List.of(),
                oldLoaders.stream()
                        .map(WeakReference::get)
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** A solution's error is at most the residual times the condition number of M, which is below 100 at these masses. */
    private static void assertAgree(Table expected, Table found) {
        assertEquals(expected.rows().size(), found.rows().size());
        assertFalse(expected.rows().isEmpty());
        for (int row = 0; row < expected.rows().size(); row++) {
            double value = expected.cell(row, "value").number().orElseThrow();
            assertEquals(
                    value, found.cell(row, "value").number().orElseThrow(), 100 * RESIDUAL * (Math.abs(value) + 1));
        }
    }

    @Test(timeout = 600_000)
    public void aFaultySolverFailsItsUnitByNameAndStoresNothing() throws Exception {
        for (FaultySolver fault : FaultySolver.values()) {
            var registration = context.registerService(
                    SolverPlugin.class.getName(), fault, FrameworkUtil.asDictionary(Map.of(Plugin.NAME, "faulty")));
            try {
                Run run = start("out", "solver.use=faulty", "source.every=16");
                String problem = assertThrows(RunException.class, run::await).problem();
                assertTrue(problem, problem.contains("faulty") && problem.contains("l44b6175."));
            } finally {
                registration.unregister();
            }
        }
        assertEquals(0, start("out", "source.every=16").await().reused());
    }

    @Test(timeout = 600_000)
    public void aSwapThatWouldChangeTheNumbersMeaningIsRefused() throws Exception {
        try (var gate = new GatedOperator(context)) {
            Run run = start("out", "operator.use=gated");
            gate.letOneUnitPass(run);
            assertThrows(InputException.class, () -> run.use("operator", "naik"));
            assertThrows(InputException.class, () -> run.use("estimator", "exact"));
            run.cancel();
            gate.open();
            assertEquals(RunStatus.State.CANCELLED, run.await().state());
        }
    }

    private Run start(String out, String... overrides) throws IOException {
        var text = new StringBuilder("order: 2\nanalyses: []\nestimator: {use: stochastic, sources: 16}\n");
        text.append("solver: {use: cg, residual: " + RESIDUAL + "}\nensembles:\n");
        for (int ensemble = 1; ensemble <= ENSEMBLES; ensemble++) {
            text.append(
                    "  - {name: e%d, masses: {light: 0.1%d, heavy: 0.2%d}, u0: 0.8374, source: {use: files, path: '%s', partially-quenched: true}}\n"
                            .formatted(ensemble, ensemble, ensemble, ROOT.resolve("test-data/ensembles/l44b6175.*")));
        }
        Path root = folder.getRoot().toPath();
        RunRequest request = RunRequest.of(Files.writeString(root.resolve("swaps.yaml"), text))
                .withOut(root.resolve(out))
                .withThreads(1)
                .withOverrides(List.of(overrides));
        return pipelines.start(request, new Deaf());
    }

    private static List<String> column(Table table, String name) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.cell(row, name).toString())
                .toList();
    }

    private static final class Deaf implements RunListener {
        @Override
        public void progress(RunStatus status) {}

        @Override
        public void warn(String message) {}

        @Override
        public void note(String message) {}
    }
}
