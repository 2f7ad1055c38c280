/** The model's rules, one class each, written once for the LPs, the MILP and the export. */
@NullMarked
package dev.wright.formulation;

import org.jspecify.annotations.NullMarked;
