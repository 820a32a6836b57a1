/** From Taylor coefficients to tables and figures. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.api.analysis;
