/** A solved plan's audit and its files. */
@NullMarked
package dev.wright.results;

import org.jspecify.annotations.NullMarked;
