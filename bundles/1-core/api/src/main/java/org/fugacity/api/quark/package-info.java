/** From a gauge field to traces: operators, kernels, solvers and estimators. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.fugacity.api.quark;
