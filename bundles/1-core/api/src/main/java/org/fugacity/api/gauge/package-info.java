/** Gauge files: a service for each format, and one that reads and writes them all. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.api.gauge;
