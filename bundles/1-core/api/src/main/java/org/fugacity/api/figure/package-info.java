/** What an analysis gives the report to show. It says what to draw, and the report decides how. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.api.figure;
