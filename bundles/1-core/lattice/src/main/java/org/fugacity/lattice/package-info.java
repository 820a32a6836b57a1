/** Geometry, SU(3) algebra, gauge fields and counter-based random numbers: what every plug-in shares. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.lattice;
