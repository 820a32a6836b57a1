/** Where an ensemble enters: gauge configurations, finished traces or coefficients. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.fugacity.api.source;
