/** The solver's entry points and the order of its stages. */
@NullMarked
package dev.wright.solve;

import org.jspecify.annotations.NullMarked;
