/** The proof of a lower bound, by branch and reduce. */
@NullMarked
package dev.wright.solve.proof;

import org.jspecify.annotations.NullMarked;
