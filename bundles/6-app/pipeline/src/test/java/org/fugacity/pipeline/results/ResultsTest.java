package org.fugacity.pipeline.results;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Run;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.toys.ToyConfiguration;
import org.fugacity.pipeline.toys.World;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.NodeWriter;
import org.fugacity.pipeline.yaml.YamlReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 2);
    }

    @Test
    void tablesHaveTheirColumnsAndTheMeanOfTheFirstSources() throws InterruptedException {
        world.run("estimator.sources=20");
        Map.of(
                        "ensembles",
                        "ensemble,temperature,beta,nx,ny,nz,nt,streams,configurations,sources,tau_int,block,independent,errors,missing,blocks,mass_light,mass_heavy,u0,spacing,a_fk,temperature_error,label,theory,mass_ratio,scale,table,n_tau,imaginary_baryon,imaginary_strangeness,scan\na,,,4,4,4,4,1,2,20,,1,,rough,,2,0.01,0.1,0.86,,,,,",
                        "gauge",
                        "ensemble,configuration,plaquette,rectangle,parallelogram,polyakov_real,polyakov_imag\na,c1,0.",
                        "traces",
                        "ensemble,configuration,flavour,observable,order,value,error\na,c1,light,lndet,1,",
                        "work",
                        "ensemble,configuration,flavour,sources,solver,solver_version,kernels,solves,iterations,residual,seconds\na,c1,light,32,deflated,1.0.0,vector,32,6,",
                        "coefficients",
                        "ensemble,temperature,coefficient,n,m,value,error,noise_share,errors\na,,c,2,0,",
                        "replicas",
                        "ensemble,replica,coefficient,n,m,value,origin,kind\na,0,c,2,0,")
                .forEach((name, start) -> assertMentions(World.text(world.out().resolve(name + ".csv")), start));
        Seed noise = Seed.of(2007).derive(world.files.get(0).read(Team.SERIAL).hash());
        double expected = IntStream.range(0, 20)
                .mapToDouble(source -> (1 + noise.gaussian(source)) / 0.01)
                .average()
                .orElseThrow();
        assertEquals(expected, world.table("traces").cell(0, "value").number().orElseThrow(), 1e-12);
    }

    @Test
    void summaryHasNoEmptyColumn() throws InterruptedException {
        Run run = world.start(world.request(World.PIPELINE));
        run.await();
        assertEquals(
                List.of("ensemble", "streams", "configurations", "sources", "c_20", "chi_2^B"),
                run.summary().columns());
    }

    @Test
    void oneConfigurationGivesAValueAndNoError() throws InterruptedException {
        world.files.remove(1);
        world.run();
        assertTrue(world.table("coefficients").cell(0, "value").number().isPresent());
        assertEquals(List.of(""), world.column("coefficients", "error"));
    }

    @Test
    void zeroMuTakesEnsemblesWithEqualSettingsTogetherAndItsErrorIsAnOriginOfItsOwn() throws InterruptedException {
        world.start(world.request("""
                zero-mu: {pressure: 1.0(5)}
                ensembles:
                  - &a {name: a, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: files}
                  - {<<: *a, name: b, zero-mu: {pressure: 2}}
                  - {<<: *a, name: c}
                """)).await();
        assertMentions(
                World.text(world.out().resolve("coefficients.csv")),
                "a,,c,0,0,1,0.5,",
                "a,,b,0,0,2,0,",
                "b,,b,0,0,1,0,",
                "c,,b,0,0,2,0,");
        assertMentions(
                World.text(world.out().resolve("replicas.csv")),
                "a,0,c,0,0,0.5,given pressure,input\na,1,c,0,0,1.5,given pressure,input\n");
        assertEquals(List.of("0", "1"), world.column("eos", "mu_light"));
        assertEquals(
                List.of(
                        "The errors of a, b, c are rough: with fewer than 20 independent configurations, or too short a fixed block, an error is itself uncertain. The report says what more configurations would cost, and the key until extends generated streams to a target."),
                world.warnings);
    }

    @Test
    void defaultAnalysisThatTheInputDoesNotAllowIsLeftOutWithANoteInTheRecordAlone() throws InterruptedException {
        world.start(world.request(World.PIPELINE.replace("analyses: []", ""))).await();
        assertMentions(World.text(world.out().resolve("run.json")), "Leaving out the analysis eos: it needs zero-mu");
        assertMentions(world.notes.toString(), "Leaving out the b_nm");
        assertFalse(world.notes.toString().contains("analysis eos"));
    }

    @Test
    void analysesRunWithoutEnsemblesAndAnEarlierRunsFilesGo() throws InterruptedException {
        world.start(world.request("{ensembles: [], analyses: [{use: eos, name: old, file: figures/old.svg}]}"))
                .await();
        Disk.publish(world.out().resolve("mine.csv"), "kept");
        assertTrue(Files.exists(world.out().resolve("figures/old.svg")));
        world.start(world.request("{ensembles: [], analyses: [eos]}")).await();
        assertEquals(
                List.of(false, false, true, true),
                Stream.of("old.csv", "figures/old.svg", "eos.csv", "mine.csv")
                        .map(world.out()::resolve)
                        .map(Files::exists)
                        .toList());
    }

    @Test
    void analysisCannotWriteOutsideTheFolderAndItsFailureSparesTheTables() {
        Run run = world.start(
                world.request(World.PIPELINE, "zero-mu.pressure=1", "analyses=[{use: eos, file: ../escaped}]"));
        assertMentions(assertThrows(RunException.class, run::await).problem(), "the analysis eos failed", "outside");
        assertFalse(Files.exists(world.folder.resolve("escaped")));
        assertEquals(3, world.table("coefficients").rows().size());
    }

    @Test
    void resultThatWouldOverwriteAnInputIsRefused() {
        Disk.publish(world.out().resolve("coefficients.csv"), "the user's");
        assertMentions(
                assertThrows(InputException.class, () -> world.run("source.path=out/../out/coefficients.csv"))
                        .problem(),
                "would overwrite it");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|'=1+1", "@x|'@x", "'q|''q", "a,\"b\"|\"a,\"\"b\"\"\"", "#1|\"#1\"", "6.10|6.10", "../é|../é"
            })
    void namesStayTextAndReadBack(String name, String written) throws InterruptedException {
        world.run("name='" + name.replace("'", "''") + "'");
        assertMentions(World.text(world.out().resolve("ensembles.csv")), "\n" + written + ",");
        assertEquals(Cell.of(name), world.table("ensembles").cell(0, "ensemble"));
    }

    @Test
    void twoFilesWithOneFieldAreNamed() throws InterruptedException {
        world.files.add(new ToyConfiguration("copy", 1, 0, false));
        world.run();
        assertMentions(world.warnings.toString(), "copy holds the same configuration as c1, and counts once");
    }

    @Test
    void resolvedPipelineRunsAgainAsItIs() throws InterruptedException {
        world.run("name=6.10", "zero-mu.pressure=0.9(1)", "slopes={beta: -0.6(1), light: 1, heavy: 10}");
        var record = (Node.Mapping) YamlReader.read(world.out().resolve("run.json"));
        String before = world.numbers();
        assertEquals(
                0,
                world.start(world.request(NodeWriter.yaml(record.get("pipeline").orElseThrow())))
                        .await()
                        .measured());
        assertEquals(before, world.numbers());
    }
}
