/** An ensemble's parameters, and the reduction of its traces to Taylor coefficients. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.fugacity.api.ensemble;
