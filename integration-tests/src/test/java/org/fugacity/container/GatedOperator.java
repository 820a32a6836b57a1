package org.fugacity.container;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.run.Run;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** The operator {@code gated}: asqtad behind a turnstile for configurations, so that no run can outpace a test. */
final class GatedOperator implements OperatorPlugin<NoSettings>, Operator, AutoCloseable {
    private final Semaphore turnstile = new Semaphore(0);
    private final Operator asqtad;
    private final ServiceRegistration<?> registration;

    @SuppressWarnings("unchecked")
    GatedOperator(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] found =
                context.getServiceReferences(OperatorPlugin.class.getName(), "(" + Plugin.NAME + "=asqtad)");
        asqtad = ((OperatorPlugin<NoSettings>) context.getService(found[0])).create(new NoSettings());
        registration = context.registerService(
                OperatorPlugin.class.getName(), this, FrameworkUtil.asDictionary(Map.of(Plugin.NAME, "gated")));
    }

    /** Returns when the run has finished a unit, and so is at work on the next or waits at the turnstile. */
    void letOneUnitPass(Run run) throws InterruptedException {
        long before = run.status().measured();
        while (run.status().measured() == before) {
            if (run.status().state().hasEnded()) {
                throw new AssertionError("the run ended too soon: " + run.await());
            }
            if (turnstile.hasQueuedThreads()
                    && turnstile.availablePermits() == 0
                    && run.status().measured() == before) {
                turnstile.release();
            }
            Thread.sleep(2);
        }
    }

    void open() {
        turnstile.release(1_000_000);
    }

    @Override
    public QuarkLinks links(GaugeField gauge, double u0, Team team) {
        turnstile.acquireUninterruptibly();
        return asqtad.links(gauge, u0, team);
    }

    @Override
    public String definition() {
        return asqtad.definition();
    }

    @Override
    public boolean dependsOnU0() {
        return asqtad.dependsOnU0();
    }

    @Override
    public Optional<String> defaultGaugeAction() {
        return asqtad.defaultGaugeAction();
    }

    @Override
    public String description() {
        return "asqtad, a configuration at a time";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Operator create(NoSettings settings) {
        return this;
    }

    @Override
    public void close() {
        open();
        registration.unregister();
    }
}
