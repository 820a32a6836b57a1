/** Weighted linear fits, and averages over them. */
@org.osgi.annotation.bundle.Export
package org.fugacity.numerics.fit;
