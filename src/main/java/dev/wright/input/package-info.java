/**
 * The schema, scenarios and checks; hands out one immutable, valid {@link dev.wright.input.Case}.
 */
@NullMarked
package dev.wright.input;

import org.jspecify.annotations.NullMarked;
