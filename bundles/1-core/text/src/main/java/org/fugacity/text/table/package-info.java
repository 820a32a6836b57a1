/** The reader of tables, as people type them and as programs write them. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.text.table;
