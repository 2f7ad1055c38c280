/** A solver-neutral linear programme, and the only code that calls the solvers. */
@NullMarked
package dev.wright.lp;

import org.jspecify.annotations.NullMarked;
