/** The immutable records of a checked case. */
@NullMarked
package dev.wright.input.model;

import org.jspecify.annotations.NullMarked;
