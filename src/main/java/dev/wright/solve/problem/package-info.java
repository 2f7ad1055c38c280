/** The concave programme that every algorithm works on: warm LPs plus learning costs. */
@NullMarked
package dev.wright.solve.problem;

import org.jspecify.annotations.NullMarked;
