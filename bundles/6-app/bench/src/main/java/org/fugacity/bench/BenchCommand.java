package org.fugacity.bench;

import java.util.concurrent.Callable;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Installation;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.OperatorPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code fugacity bench}. */
@Component(property = Subcommand.NAME + "=bench")
public final class BenchCommand implements Subcommand {
    private final Kernels kernels;
    private final Kernels openCl;
    private final Operator asqtad;
    private final GaugeFiles files;
    private final Installation installation;

    @Activate
    public BenchCommand(
            @Reference(target = "(!(" + Plugin.NAME + "=" + Kernels.OPENCL + "))") Kernels kernels,
            @Reference(target = "(" + Plugin.NAME + "=" + Kernels.OPENCL + ")") Kernels openCl,
            @Reference(target = "(" + Plugin.NAME + "=asqtad)") OperatorPlugin<NoSettings> asqtad,
            @Reference GaugeFiles files,
            @Reference Installation installation) {
        this.kernels = kernels;
        this.openCl = openCl;
        this.asqtad = asqtad.create(new NoSettings());
        this.files = files;
        this.installation = installation;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Bench(new Rates(kernels, asqtad), openCl, files, installation, console);
    }
}
