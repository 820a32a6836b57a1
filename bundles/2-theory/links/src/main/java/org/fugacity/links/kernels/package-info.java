/** Matrix algebra with sites in the vector lanes. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.links.kernels;
