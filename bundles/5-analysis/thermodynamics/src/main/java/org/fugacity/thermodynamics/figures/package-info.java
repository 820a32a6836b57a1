/** The figures and main results of the thermodynamic analyses, each from the analysis's own tables. */
package org.fugacity.thermodynamics.figures;
