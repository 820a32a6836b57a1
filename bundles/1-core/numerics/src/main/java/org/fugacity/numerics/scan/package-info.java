/** Cumulants along a scan in imaginary chemical potential, and their joint fit. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.numerics.scan;
