package org.fugacity.pipeline.run;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fugacity.api.Table;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Pipelines;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunListener;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.source.StreamInspector;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.plugins.ServiceWatcher;
import org.fugacity.pipeline.results.Csv;
import org.fugacity.pipeline.results.FolderStanding;
import org.fugacity.pipeline.spec.PluginCatalogue;
import org.fugacity.pipeline.study.Machine;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The bundle's services. */
@Component(service = {Pipelines.class, Catalogue.class})
public final class PipelineService implements Pipelines, Catalogue {
    private final Host host;
    private final Catalogue catalogue;
    private final ServiceWatcher watcher;
    private final List<PipelineRun> runs = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable StreamInspector inspector;

    @Activate
    public PipelineService(BundleContext context) throws InvalidSyntaxException {
        var registry = new Registry();
        host = new Host(registry, Machine.granted(), () -> versions(context));
        catalogue = new PluginCatalogue(registry);
        watcher = new ServiceWatcher(context, registry);
        watcher.open();
    }

    /** Runs save their work before the plug-ins are let go. */
    @Deactivate
    void deactivate() throws InterruptedException {
        runs.forEach(Run::cancel);
        try {
            for (PipelineRun run : runs) {
                run.join();
            }
        } finally {
            watcher.close();
        }
    }

    @Override
    public Run start(RunRequest request, RunListener listener) {
        runs.removeIf(run -> run.status().state().hasEnded());
        PipelineRun run = PipelineRun.start(request, listener, host);
        runs.add(run);
        return run;
    }

    @Override
    public Table table(Path out, String name) {
        return Csv.read(out, name);
    }

    @Override
    public Standing standing(Path out) throws InterruptedException {
        return FolderStanding.of(out, Optional.ofNullable(inspector));
    }

    @Override
    public List<Entry> plugins() {
        return catalogue.plugins();
    }

    @Override
    public List<Entry> named(String name) {
        return catalogue.named(name);
    }

    @Override
    public Table overview() {
        return catalogue.overview();
    }

    @Override
    public Table settings(List<Entry> plugins) {
        return catalogue.settings(plugins);
    }

    @Override
    public String schema() {
        return catalogue.schema();
    }

    private static Map<String, String> versions(BundleContext context) {
        var bundles = new TreeMap<String, String>();
        for (Bundle bundle : context.getBundles()) {
            bundles.merge(
                    String.valueOf(bundle.getSymbolicName()),
                    bundle.getVersion().toString(),
                    (one, other) -> one + ", " + other);
        }
        var all = new LinkedHashMap<String, String>();
        all.put("fugacity", context.getBundle().getVersion().toString());
        all.put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
        all.putAll(bundles);
        return Collections.unmodifiableMap(all);
    }
}
