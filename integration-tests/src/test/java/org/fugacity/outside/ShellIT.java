package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell, fed from a script or a pipe. */
class ShellIT extends WithSamples {
    @Test
    void commandsReturnTablesThatAScriptCanRead() throws IOException {
        Files.writeString(folder.resolve("all.gogo"), """
                # Felix's commands, then ours
                lb -s | grep solver
                scr:list
                plugins cg
                inspect data/*.80
                run small.yaml out
                eos --columns ensemble,delta_pressure
                qcd:isentropes out
                each [0] {
                  echo first ((coefficients) cell $it value)
                }
                """);
        Outcome outcome = fugacity.call("shell", "all.gogo").succeeds();
        outcome.prints(
                "org.fugacity.solver.cg",
                "max-iterations",
                "4x4x4x4",
                "delta_pressure",
                "entropy_per_baryon",
                "first " + results("out").rows("coefficients").get(0).get("value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frobnicate                                   | 2 | frobnicate
            start absent.yaml                            | 2 | absent.yaml
            update org.fugacity.solver.cg small.yaml     | 1 | update failed
            cat absent.txt                               | 1 | absent.txt
            """)
    @Tag("long")
    void theFirstErrorEndsAScript(String line, int status, String cause) {
        Outcome outcome = fugacity.fed("echo before\n" + line + "\necho after\n", "shell")
                .exits(status)
                .says("standard input:2", cause);
        assertEquals("before\n", outcome.out());
    }

    @Test
    @Tag("long")
    void linesFromAPipeSteerARunAsTheyArrive() {
        try (Running shell = fugacity.start("shell")) {
            shell.type("start small.yaml out --threads 1 --set " + Samples.ENDLESS + "\nwait --units 1\necho one\n");
            shell.until(() -> shell.out().contains("one\n"));
            shell.type("use estimator exact\n");
            shell.await().exits(2).says("estimator", "saved");
        }
        fugacity.call(small("out")).succeeds();
        assertTrue(results("out").count("reused") > 0);
    }

    @Test
    @Tag("long")
    void aScriptsEndWaitsForItsBackgroundRuns() {
        fugacity.fed("start small.yaml out\n", "shell").succeeds();
        assertEquals(Samples.units(16), results("out").count("measured"));
    }
}
