/** What all plug-ins have in common: settings, errors, tables and messages to the user. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.fugacity.api;
