/** Maps of links and their pullbacks, for the operators and for generation. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.links;
