/** Writes the third-party notices that the jar and the archive carry. */
@NullMarked
package dev.wright.tools.notices;

import org.jspecify.annotations.NullMarked;
