package org.fugacity.pipeline.spec;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Installed;
import org.fugacity.pipeline.toys.World;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecReaderTest {
    private static final String TWO = """
            solver: {residual: 1e-8, max-iterations: 7}
            ensembles:
              - &first {name: 6.10, masses: &m {light: 0.01, heavy: 0.1}, u0: &u 0.86, source: {path: "données/a b*"}}
              - <<: *first
                name: b
                u0: *u
                solver: {max-iterations: 9}
            """;

    @TempDir
    Path folder;

    private final RecordedNotices notices = new RecordedNotices();
    private World world;

    @BeforeEach
    void install() {
        world = new World(folder, 1);
        world.installSolver("cg", "1", World.DIVIDE);
    }

    private PipelineSpec read(byte[] bytes, String... overrides) throws IOException {
        return SpecReader.read(
                Files.write(folder.resolve("p.yaml"), bytes),
                List.of(overrides),
                Optional.empty(),
                world.registry,
                notices);
    }

    private PipelineSpec read(String text, String... overrides) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), overrides);
    }

    private List<Record> settings(PipelineSpec spec, Slot slot) {
        return spec.ensembles().stream()
                .map(ensemble -> ensemble.choice(slot))
                .<Record>map(choice ->
                        choice.bind(world.registry.plugin(slot, choice.name()).orElseThrow(), spec.inputs()))
                .toList();
    }

    private List<?> meaning(PipelineSpec spec) {
        return List.of(
                spec.ensembles().stream().map(EnsembleSpec::settings).toList(),
                settings(spec, Slot.SOLVER),
                settings(spec, Slot.SOURCE));
    }

    @Test
    void ensembleOverridesSingleSettingsAndAnchorsAreResolved() throws IOException {
        PipelineSpec spec = read(TWO);
        assertEquals(List.of(new World.Solving(1e-8, 7), new World.Solving(1e-8, 9)), settings(spec, Slot.SOLVER));
        assertEquals(
                List.of("6.10", "b"),
                spec.ensembles().stream().map(EnsembleSpec::name).toList());
        assertEquals(
                spec.ensembles().get(0).settings().masses(),
                spec.ensembles().get(1).settings().masses());
    }

    @Test
    void anotherPluginInheritsOnlyTheResidual() throws IOException {
        String pipeline = TWO.replace("{residual", "{use: deflated, residual").replace("{max-iterations: 9}", "cg");
        assertEquals(
                new World.Solving(1e-8, 100),
                settings(read(pipeline), Slot.SOLVER).get(1));
    }

    @Test
    void bundleInstalledLastWinsANameAloudWhicheverRegistersFirst() throws IOException {
        Installed own = world.registry.find(Slot.SOLVER.service(), "deflated").orElseThrow();
        var rival = new Installed(
                own.kind(),
                own.name(),
                new Installed.Origin("rival", 2, own.origin().version(), 0),
                own::service);
        var late = new Installed(own.kind(), own.name(), own.origin(), own::service);
        for (Installed added : List.of(rival, late)) {
            world.registry.add(added);
            assertEquals(Optional.of(rival), world.registry.find(own.kind(), own.name()));
        }
        read(TWO);
        assertMentions(
                notices.notes().toString(), "The solver deflated is taken from the bundle rival, not from toys.");
    }

    @Test
    void overrideReachesEveryEnsembleWhetherTheKeyIsThereOrNot() throws IOException {
        PipelineSpec spec = read(
                TWO,
                "solver.max-iterations=3",
                "estimator.sources=64",
                "masses.light=0.02",
                "order=4",
                "ensembles.6.10.beta=6.1",
                "solver=cg");
        assertEquals(List.of(new World.Solving(1e-8, 3), new World.Solving(1e-8, 3)), settings(spec, Slot.SOLVER));
        assertEquals(4, spec.settings().order());
        for (EnsembleSpec ensemble : spec.ensembles()) {
            assertEquals("cg", ensemble.choice(Slot.SOLVER).name());
            assertEquals(
                    Optional.of(0.02),
                    ensemble.settings().masses().orElseThrow().light());
            assertEquals(
                    ensemble.name().equals("6.10") ? Optional.of(6.1) : Optional.empty(),
                    ensemble.settings().beta());
        }
        assertMentions(settings(spec, Slot.ESTIMATOR).get(1).toString(), "sources=64");
    }

    @Test
    void pluginNamedOnTheCommandLineDropsTheOldOnesSettingsAloud() throws IOException {
        assertEquals(
                "chain",
                read(TWO, "source.use=chain")
                        .ensembles()
                        .get(1)
                        .choice(Slot.SOURCE)
                        .name());
        assertMentions(notices.notes().get(0), "Ignoring path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0E-8", "\"1e-8\"", "'0.00000001'", "1d-8", "+1.e-08", "1e\u22128", "!!float 1e-8"})
    void everySpellingOfANumberGivesIt(String number) throws IOException {
        assertEquals(meaning(read(TWO)), meaning(read(TWO.replace("1e-8", number))));
    }

    @Test
    void everyWayOfSavingGivesTheSamePipeline() throws IOException {
        List<?> clean = meaning(read(TWO));
        for (String text : List.of(
                TWO.replace("\n", "\r\n"),
                TWO.replace('\n', '\r'),
                "\uFEFF" + TWO,
                "---\n" + TWO + "...\n",
                TWO + "---\n",
                TWO.strip())) {
            assertEquals(clean, meaning(read(text)));
        }
        assertEquals(clean, meaning(read(("\uFEFF" + TWO).getBytes(StandardCharsets.UTF_16LE))));
        assertEquals(clean, meaning(read(TWO.getBytes(Charset.forName("windows-1252")))));
        assertEquals(List.of(), notices.warnings());
    }

    @Test
    void pathsStartAtThePipelineOrAtHome() throws IOException {
        assertEquals(
                folder.resolve("t.csv"),
                ((World.TrajectoryFile) settings(read(TWO, "trajectory.file=t.csv"), Slot.TRAJECTORY)
                                .get(0))
                        .file());
        Path home = ((World.TrajectoryFile) settings(read(TWO, "trajectory.file=~/t.csv"), Slot.TRAJECTORY)
                        .get(0))
                .file();
        assertTrue(home.isAbsolute() && !home.toString().contains("~"), home.toString());
    }

    @Test
    void catalogueAndSchemaFollowTheSettingsRecords() {
        world.installSchur();
        var catalogue = new PluginCatalogue(world.registry);
        Catalogue.Entry estimator = catalogue.named("stochastic").get(0);
        assertEquals(
                List.of(false, true),
                List.of(estimator.isDefault(), catalogue.named("schur").get(0).isDefault()));
        assertEquals(
                new Catalogue.Key("noise", "gaussian | z4", false, Optional.of("z4"), "of what kind"),
                estimator.settings().get(1));
        assertMentions(
                assertThrows(InputException.class, () -> catalogue.named("stochastik"))
                        .remedy(),
                "Did you mean 'stochastic'?");
        assertMentions(
                catalogue.schema().replaceAll("\\s+", " "),
                "\"const\": \"cg\"",
                "\"enum\": [ \"gaussian\", \"z4\" ], \"default\": \"z4\"",
                "\"max-iterations\"",
                "\"zero-temperature\"");
    }

    @Test
    void oneAnalysisAndNamesWithCommasStandForAList() throws IOException {
        PipelineSpec listed = read(World.PIPELINE, "analyses=[eos]");
        for (PipelineSpec bare : List.of(
                read(World.PIPELINE, "analyses=eos"),
                read(World.PIPELINE, "analyses={use: eos}"),
                read(World.PIPELINE, "analyses=eos", "analyses.eos.mu-light=1"),
                read(World.PIPELINE.replace("analyses: []", "analyses: eos")))) {
            assertEquals(names(listed), names(bare));
        }
        assertEquals(
                List.of(0, 2), read(World.PIPELINE, "devices=0,2").settings().devices());
        assertEquals(
                List.of("eos", "b"),
                read(World.PIPELINE, "replicas=eos, b").settings().replicas());
    }

    private static List<String> names(PipelineSpec spec) {
        return spec.analyses().orElseThrow().stream().map(AnalysisSpec::name).toList();
    }
}
