/** From Taylor coefficients to tables and figures. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.fugacity.api.analysis;
