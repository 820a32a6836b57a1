package org.fugacity.outside;

import static org.fugacity.outside.Results.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The key continuum, through the real command. */
class ContinuumIT {
    @TempDir
    Path folder;

    /** With the Naik term of asqtad and HISQ, c_20 is 8% too small at Nt = 8, and c_40 13%. */
    @Test
    void freeQuarksAtNt8To16GiveStefanBoltzmannToEveryAnalysis() throws IOException {
        Files.writeString(
                folder.resolve("free.yaml"),
                "ensembles: []\nanalyses: [{use: free-quarks, actions: [naik], nt: [8, 10, 12, 14, 16]}]\n");
        Fugacity.in(folder).call("run", "free.yaml", "--out", "free").succeeds();
        var pipeline = new StringBuilder(
                "continuum: {}\nanalyses: [{use: eos, mu-light: [1], mu-heavy: 0}, report]\nensembles:\n");
        double c40 = 1 / (2 * Math.PI * Math.PI);
        for (Map<String, String> row : TestData.csv(folder.resolve("free/free-quarks.csv"))) {
            String nt = row.get("nt");
            Files.writeString(
                    folder.resolve(nt + ".csv"),
                    "coefficient,n,m,value,error\nc,2,0," + row.get("c20_over_sb") + ",0\nc,4,0,"
                            + c40 * number(row, "c40_over_sb") + ",0\n");
            pipeline.append(
                    "  - {name: n%s, temperature: 500, source: {use: table, path: %s.csv, missing: zero, dims: [64, 64, 64, %s]}}\n"
                            .formatted(nt, nt, nt));
        }
        Files.writeString(folder.resolve("limit.yaml"), pipeline);
        Fugacity.in(folder).call("run", "limit.yaml", "--out", "limit").succeeds();

        Map<String, String> eos = last("eos");
        assertEquals("continuum-500", eos.get("ensemble"));
        double miss = Math.abs(number(eos, "delta_pressure") - 1 - c40);
        assertTrue(miss < 0.005 && miss < number(eos, "delta_pressure_error"), eos.toString());
        assertEquals("inf", last("ensembles").get("nt"));
        assertEquals("continuum-500", last("coefficients").get("ensemble"));
        assertTrue(Files.exists(folder.resolve("limit/figures/continuum-extrapolation.pdf")));
    }

    private Map<String, String> last(String table) {
        List<Map<String, String>> rows = TestData.csv(folder.resolve("limit/" + table + ".csv"));
        return rows.get(rows.size() - 1);
    }
}
