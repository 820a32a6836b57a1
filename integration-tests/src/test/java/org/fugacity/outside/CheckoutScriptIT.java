package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./fugacity builds. It runs in a skeleton of a checkout, whose mvn only counts its calls and makes a start script. */
class CheckoutScriptIT {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private Fugacity fugacity;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = Files.createDirectory(folder.resolve("a checkout"));
        Files.copy(
                TestData.root().resolve("fugacity"), checkout.resolve("fugacity"), StandardCopyOption.COPY_ATTRIBUTES);
        source = Files.createFile(Files.createDirectories(checkout.resolve("bundles/stage/one/src/main"))
                .resolve("One.java"));
        Path mvn =
                Files.writeString(Files.createDirectory(folder.resolve("tools")).resolve("mvn"), """
                #!/bin/sh
                echo built >> builds
                echo chatter
                [ ! -e broken ] || exit 1
                sleep 0.3
                bin=launcher/target/installation/bin
                mkdir -p $bin && printf '#!/bin/sh\\necho "$1"\\n' > $bin/fugacity && chmod +x $bin/fugacity
                """);
        assertTrue(mvn.toFile().setExecutable(true));
        fugacity = new Fugacity(
                checkout.resolve("fugacity"), folder, Map.of("PATH", mvn.getParent() + ":" + System.getenv("PATH")));
    }

    @Test
    void twoAtOnceBuildOnceAndKeepStandardOutputClean() {
        try (Running first = fugacity.start("one word");
                Running second = fugacity.start("other")) {
            assertEquals("one word\n", first.finish().succeeds().out());
            assertEquals("other\n", second.finish().succeeds().out());
        }
        fugacity.call("again").succeeds();
        assertEquals(1, builds());
    }

    @Test
    void aChangedOrDeletedSourceMakesTheBuildStale() throws IOException {
        fugacity.call().succeeds();
        Files.writeString(source, "class One {}");
        fugacity.call().succeeds();
        Files.delete(source);
        fugacity.call().succeeds();
        assertEquals(3, builds());
    }

    @Test
    void aFailedBuildIsShownAndTheStaleOneIsNotRun() throws IOException {
        fugacity.call().succeeds();
        Files.createFile(checkout.resolve("broken"));
        Files.writeString(source, "class {");
        assertEquals(
                "",
                fugacity.call("word").exits(1).says("chatter", "build failed").out());
    }

    private long builds() {
        return Disk.read(checkout.resolve("builds")).lines().count();
    }
}
