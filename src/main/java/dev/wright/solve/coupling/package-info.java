/** What ties regions together: a start for linked regions, and prices on shared limits. */
@NullMarked
package dev.wright.solve.coupling;

import org.jspecify.annotations.NullMarked;
