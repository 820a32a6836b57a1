/** What gauge files and logs record of themselves, in their names and headers. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.recorded;
