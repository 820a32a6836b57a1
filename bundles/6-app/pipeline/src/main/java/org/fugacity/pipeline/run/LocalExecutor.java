package org.fugacity.pipeline.run;

import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.ExecutorPlugin;
import org.fugacity.api.run.Round;
import org.osgi.service.component.annotations.Component;

/** The executor {@code local}. */
@Component(property = Plugin.NAME + "=local", service = ExecutorPlugin.class)
public final class LocalExecutor implements ExecutorPlugin<NoSettings> {
    @Override
    public String description() {
        return "Runs the work on the threads of this process";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Executor create(NoSettings settings) {
        return new Executor() {
            @Override
            public Outcome execute(Round round) {
                round.runHere();
                return Outcome.FINISHED;
            }

            @Override
            public boolean isLocal() {
                return true;
            }
        };
    }
}
