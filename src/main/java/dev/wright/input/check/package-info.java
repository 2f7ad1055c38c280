/** Checks that the tables fit together, warns of doubtful input, and makes the records. */
@NullMarked
package dev.wright.input.check;

import org.jspecify.annotations.NullMarked;
