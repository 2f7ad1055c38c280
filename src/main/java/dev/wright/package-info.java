/** The Java API: {@link dev.wright.Wright} solves a case, and {@code Study} runs a cost method. */
@NullMarked
package dev.wright;

import org.jspecify.annotations.NullMarked;
