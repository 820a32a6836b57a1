package org.fugacity.executor.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.fugacity.api.InputException;

/** Slurm's programs on the PATH. */
final class Processes implements Commands {
    private static final long PATIENCE_MINUTES = 5;

    /** These say where Slurm is and how to authenticate. The other SLURM_ variables describe the present job, and must not reach the next. */
    private static final Set<String> KEPT = Set.of(
            "SLURM_CONF",
            "SLURM_CONF_SERVER",
            "SLURM_CLUSTERS",
            "SLURM_JWT",
            "SLURM_SACK_SOCKET",
            "SLURM_SACK_KEY",
            "SLURM_SACK_JWKS");

    /** Besides those, a user's filters would hide jobs, and SBATCH_WAIT would block. */
    static boolean misleads(String variable) {
        return !KEPT.contains(variable)
                && variable.matches("(SLURM|SLURMD|SQUEUE|SCANCEL)_.*|SBATCH_(WAIT|ARRAY_INX|CLUSTERS|ERROR)");
    }

    @Override
    public Reply run(List<String> command) {
        Process process = start(command);
        try {
            Future<String> out = drain(process.getInputStream());
            Future<String> err = drain(process.getErrorStream());
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                return new Reply(1, "", command.get(0) + " gave no answer in " + PATIENCE_MINUTES + " minutes");
            }
            return new Reply(process.exitValue(), out.get(), err.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            return new Reply(1, "", "cannot read the answer of " + command.get(0) + ": " + e.getCause());
        } finally {
            process.destroy();
        }
    }

    private static Process start(List<String> command) {
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(Processes::misleads);
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new InputException(
                    "Slurm's " + command.get(0) + " cannot be run: " + e.getMessage(),
                    "Use a login node that has Slurm on its PATH, or run here with --set 'executor={use: local}'.",
                    e);
        }
    }

    private static Future<String> drain(InputStream stream) {
        var text = new FutureTask<>(() -> new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        var reader = new Thread(text, "fugacity-slurm");
        reader.setDaemon(true);
        reader.start();
        return text;
    }
}
