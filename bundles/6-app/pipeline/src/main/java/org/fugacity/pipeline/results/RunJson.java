package org.fugacity.pipeline.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.api.run.RunStatus;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;

/** The record by which a run's numbers can be traced. It is begun before the work, and finished with the tables. */
final class RunJson {
    /** Keys may be added within a format. */
    private static final int FORMAT = 1;

    private final String name;
    private final List<String> command;
    private final Study study;
    private final InputChecksums inputs;

    RunJson(String name, List<String> command, Study study) {
        this.name = name;
        this.command = command;
        this.study = study;
        inputs = new InputChecksums(study);
    }

    Node.Mapping finished(
            RunStatus status,
            String outcome,
            List<Demand> demands,
            Node pipeline,
            Map<String, String> versions,
            NoticeLog notices) {
        var installed = new LinkedHashMap<String, Node>();
        versions.forEach((part, version) -> installed.put(part, Node.text(version)));
        return Node.map()
                .with("format", Node.number(FORMAT))
                .with("name", name)
                .with("status", outcome)
                .with("measured", Node.number(status.measured()))
                .with("reused", Node.number(status.reused()))
                .with("threads", Node.number(study.run().machine().threads()))
                .with("seconds", Node.number(status.elapsed().toMillis() / 1e3))
                .with("finished", Instant.now().toString())
                .with("command", Node.texts(command))
                .with("directory", Path.of("").toAbsolutePath().toString())
                .with("processor", processor())
                .with("pipeline", pipeline)
                .with("inputs", inputs.with(demands))
                .with("versions", new Node.Mapping(installed, Place.BUILT_IN))
                .with("warnings", Node.texts(notices.warnings()))
                .with("notes", Node.texts(notices.notes()));
    }

    /** Only Linux tells a JVM the model, and only on some architectures. */
    private static String processor() {
        String architecture = System.getProperty("os.arch");
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                    .filter(line -> line.matches("model name\\s*:.*"))
                    .map(line -> line.split(":", 2)[1].strip() + ", " + architecture)
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException notLinux) {
            return architecture;
        }
    }
}
