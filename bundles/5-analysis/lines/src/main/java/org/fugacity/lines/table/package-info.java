/** Builds tables whose columns say what they are, and figures from them. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.lines.table;
