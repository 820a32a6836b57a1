/** Running pipelines: what front ends call, and what executors implement. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.fugacity.api.run;
