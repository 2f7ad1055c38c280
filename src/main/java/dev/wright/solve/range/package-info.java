/** The least and the most of a technology that plans of nearly the least cost can have. */
@NullMarked
package dev.wright.solve.range;

import org.jspecify.annotations.NullMarked;
