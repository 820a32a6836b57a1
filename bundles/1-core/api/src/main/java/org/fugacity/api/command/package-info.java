/** How a bundle adds a command to the command line. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.fugacity.api.command;
