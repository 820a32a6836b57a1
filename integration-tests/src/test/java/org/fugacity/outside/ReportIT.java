package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a default run, through the real command and in headless Chromium. */
class ReportIT {
    private static final String HOSTILE = "<script>alert(1)</script>";

    private static final List<String> FIGURES = List.of(
            "eos-changes",
            "error-budget",
            "c-unmixed",
            "c-mixed",
            "b-unmixed",
            "b-mixed",
            "consistency",
            "consistency-others",
            "eos-strangeness",
            "eos-density",
            "eos-totals",
            "susceptibilities",
            "isentropes-path",
            "isentropes-eos",
            "isentropes-density",
            "isentropes-susceptibilities",
            "baryon-cumulants",
            "cumulants",
            "cumulants-ratios",
            "collision-eos",
            "collision-eos-totals",
            "collision-isentropes",
            "eos-table",
            "sound-speed",
            "baryon-density",
            "t-prime",
            "t-prime-kappa",
            "chiral",
            "condensates",
            "convergence",
            "convergence-collision",
            "convergence-isentropes",
            "pade",
            "pade-poles",
            "radius",
            "free-quarks",
            "history-plaquette",
            "history-polyakov");

    @TempDir
    static Path folder;

    /** Every default analysis, of a measured ensemble and of a table, on a machine with no display and no fonts. */
    @BeforeAll
    static void runTheDefaultAnalyses() throws IOException {
        Samples.install(folder);
        Files.writeString(folder.resolve("gas.csv"), hadronGas(140, 160, 180, 200));
        String tabulated = IntStream.of(140, 160, 180, 200)
                .mapToObj(t -> "  - {name: t" + t + ", source: {use: table, path: gas.csv}}\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("all.yaml"),
                Samples.SMALL
                        .replaceAll("(?s)analyses:.*", "")
                        .replace("order: 4", "order: 6")
                        .replace("  - name: hot", tabulated + "  - name: \"" + HOSTILE + "\""));
        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Fugacity.in(folder)
                .with("DISPLAY", "")
                .with("FONTCONFIG_FILE", folder.resolve("fonts.conf").toString())
                .call("run", "all.yaml", "--out", "out")
                .succeeds();
    }

    /** The cumulants of p/T^4 = sum of 0.2 (T/160 MeV)^2 cosh(mu/T) over pions, kaons, nucleons and the Lambda. */
    private static String hadronGas(int... temperatures) {
        int[][] charges = {{0, 1, 0}, {0, 1, 1}, {0, 0, 1}, {1, 1, 0}, {1, 0, 0}, {1, 0, -1}};
        var table = new StringBuilder("ensemble,temperature,b,q,s,value,t_derivative\n");
        for (int t : temperatures) {
            for (int digits = 0; digits < 7 * 7 * 7; digits++) {
                int b = digits / 49;
                int q = digits / 7 % 7;
                int s = digits % 7;
                double value = 0.2
                        * t
                        * t
                        / (160 * 160)
                        * Stream.of(charges)
                                .mapToDouble(hadron ->
                                        Math.pow(hadron[0], b) * Math.pow(hadron[1], q) * Math.pow(hadron[2], s))
                                .sum();
                if ((b + q + s) % 2 == 0 && b + q + s <= 6) {
                    table.append(
                            "t" + t + "," + t + "," + b + "," + q + "," + s + "," + value + "," + 2 * value + "\n");
                }
            }
        }
        return table.toString();
    }

    @Test
    void everyFigureIsWrittenAsSvgPdfAndCsv() {
        for (String figure : FIGURES) {
            assertTrue(
                    Disk.read(folder.resolve("out/figures/" + figure + ".svg")).startsWith("<svg"), figure);
            assertTrue(
                    Disk.read(folder.resolve("out/figures/" + figure + ".pdf")).startsWith("%PDF"), figure);
            assertFalse(
                    TestData.csv(folder.resolve("out/figures/" + figure + ".csv"))
                            .isEmpty(),
                    figure);
        }
    }

    @Test
    void aFiguresNumbersAreThoseOfItsTable() {
        List<String> table = new Results(folder.resolve("out"))
                .rows("susceptibilities").stream()
                        .filter(row -> row.get("status").equals("ok"))
                        .map(row -> row.get("temperature") + " " + row.get("chi_ss") + " " + row.get("chi_ss_error"))
                        .sorted()
                        .toList();
        assertFalse(table.isEmpty());
        assertEquals(
                table,
                new Results(folder.resolve("out/figures"))
                        .rows("susceptibilities").stream()
                                .filter(row -> row.get("quantity").equals("chi_ss"))
                                .map(row -> row.get("temperature") + " " + row.get("value") + " " + row.get("error"))
                                .sorted()
                                .toList());
    }

    @Test
    void chromiumShowsEveryFigureWithNoErrorAndNoRequestAndANameAsText() throws IOException {
        Visit visit = visit(Disk.read(folder.resolve("out/report.html")));
        assertEquals(List.of("/report.html"), visit.requests());
        assertEquals(List.of(), visit.console());
        assertEquals(
                FIGURES,
                Pattern.compile("<figure id=\"figure-([\\w-]+)\">\n<svg")
                        .matcher(visit.dom())
                        .results()
                        .map(match -> match.group(1))
                        .toList());
        assertFalse(visit.dom().contains("<script"));
        assertTrue(visit.dom().contains("<td>&lt;script&gt;alert(1)&lt;/script&gt;</td>"));
    }

    @Test
    @Tag("long")
    void thatCheckSeesARequestAndAnError() throws IOException {
        Visit visit = visit("<img src=\"picture.png\"><svg><path d=\"MNaN 0\"/></svg>");
        assertTrue(visit.requests().contains("/picture.png"), visit.requests().toString());
        assertFalse(visit.console().isEmpty());
    }

    /** The trajectory and the curve at zero chemical potential are both named hotqcd. */
    @Test
    void onlyARunThatBorrowsItsCurveIsToldSo() throws IOException {
        Files.writeString(folder.resolve("unit.yaml"), """
                order: 2
                trajectory: hotqcd
                operator: hisq
                gauge-action: tree-symanzik
                estimator: {sources: 16}
                analyses: [report]
                ensembles: [{name: a, beta: 6.0, source: {use: unit, dims: [4, 4, 4, 4]}}]
                """);
        Fugacity.in(folder)
                .runAll(List.of(
                        new String[] {"run", "unit.yaml", "--out", "own"},
                        new String[] {"run", "unit.yaml", "--out", "borrowed", "--set", "zero-mu=hotqcd"}))
                .succeeds();
        assertFalse(Disk.read(folder.resolve("own/report.html")).contains("Borrowed curve"));
        assertTrue(Disk.read(folder.resolve("borrowed/report.html")).contains("Borrowed curve"));
    }

    @Test
    void aRenamedReportStillHasItsMainResultsPrinted() throws IOException {
        Files.writeString(folder.resolve("chi.csv"), "T,chi2B\n155,0.103(8)\n");
        Files.writeString(folder.resolve("renamed.yaml"), """
                order: 2
                ensembles: [{name: a, source: {use: table, path: chi.csv}}]
                analyses: [cumulants, {use: report, name: short}]
                """);
        Fugacity.in(folder)
                .call("run", "renamed.yaml", "--out", "renamed")
                .succeeds()
                .prints("ensemble a; temperature 155", "input 100%")
                .says("short.html");
    }

    @Test
    void aRuntimeThatCannotDrawStillWritesItsTablesAndSaysWhy() throws IOException {
        Files.writeString(
                folder.resolve("free.yaml"), "ensembles: []\nanalyses: [{use: free-quarks}, {use: report}]\n");
        Fugacity.in(folder)
                .with(
                        "FUGACITY_JAVA_OPTS",
                        "--limit-modules=java.base,java.logging,jdk.management,java.sql,java.xml,jdk.unsupported,jdk.incubator.vector")
                .call("run", "free.yaml", "--out", "bare")
                .succeeds()
                .says("figures were not drawn", "java.desktop");
        assertFalse(
                new Results(folder.resolve("bare/figures")).rows("free-quarks").isEmpty());
        assertTrue(Disk.read(folder.resolve("bare/report.html")).contains("figures were not drawn"));
    }

    private record Visit(String dom, List<String> console, List<String> requests) {}

    /** Serves the page on the loopback interface to a browser that can resolve no name. */
    private static Visit visit(String page) throws IOException {
        assumeTrue(
                Running.tool(folder, "bash", "-c", "command -v chromium").status() == 0,
                "skipped: Chromium is not installed");
        var requests = new CopyOnWriteArrayList<String>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(page.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            Outcome browser = Running.tool(
                    folder,
                    "chromium",
                    "--headless",
                    // Chromium does not start as root with its sandbox.
                    System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--no-first-run",
                    "--disable-gpu",
                    "--disable-dev-shm-usage",
                    "--user-data-dir=" + Files.createTempDirectory(folder, "browser"),
                    "--no-proxy-server",
                    "--disable-background-networking",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                    "--enable-logging=stderr",
                    "--dump-dom",
                    "http://127.0.0.1:" + server.getAddress().getPort() + "/report.html");
            return new Visit(
                    browser.succeeds().out(),
                    browser.err()
                            .lines()
                            .filter(line -> line.contains(":CONSOLE"))
                            .toList(),
                    requests);
        } finally {
            server.stop(0);
            Strays.end(folder);
        }
    }
}
