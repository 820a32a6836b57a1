package org.fugacity.shell;

import org.fugacity.api.command.Subcommand;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Pipelines;
import org.osgi.framework.BundleContext;

/** What the shell uses of the platform. */
record Services(BundleContext context, Pipelines pipelines, Catalogue catalogue, Subcommand inspect) {}
