/** A quantity along a line of ensembles, as a function of ln(T/MeV), with the error of its shape. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.numerics.curve;
