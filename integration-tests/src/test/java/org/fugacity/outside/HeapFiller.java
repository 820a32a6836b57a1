package org.fugacity.outside;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A plug-in whose own thread asks for 16 GiB. */
public final class HeapFiller implements BundleActivator, Runnable {
    long[] kept = {};

    @Override
    public void start(BundleContext context) {
        new Thread(this).start();
    }

    @Override
    public void run() {
        kept = new long[Integer.MAX_VALUE - 16];
    }

    @Override
    public void stop(BundleContext context) {}
}
