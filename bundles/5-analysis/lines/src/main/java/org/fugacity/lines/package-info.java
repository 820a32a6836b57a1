/** The ensembles that one curve may pass through, shared by the analyses. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.lines;
