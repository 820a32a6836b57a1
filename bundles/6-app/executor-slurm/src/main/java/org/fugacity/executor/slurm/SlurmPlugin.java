package org.fugacity.executor.slurm;

import org.fugacity.api.Plugin;
import org.fugacity.api.command.Installation;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.ExecutorPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The executor {@code slurm}. */
@Component(service = ExecutorPlugin.class, property = Plugin.NAME + "=slurm")
public final class SlurmPlugin implements ExecutorPlugin<SlurmSettings> {
    private final Installation installation;

    @Activate
    public SlurmPlugin(@Reference Installation installation) {
        this.installation = installation;
    }

    @Override
    public String description() {
        return "Job arrays on a Slurm cluster with a shared file system";
    }

    @Override
    public Class<SlurmSettings> settingsType() {
        return SlurmSettings.class;
    }

    @Override
    public Executor create(SlurmSettings settings) {
        return new SlurmExecutor(settings, new Slurm(new Processes()), installation, System.getenv(), Pause.SLEEP);
    }
}
