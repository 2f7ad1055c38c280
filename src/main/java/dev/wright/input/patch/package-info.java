/** Scenarios, and the patches that they make to settings and tables. */
@NullMarked
package dev.wright.input.patch;

import org.jspecify.annotations.NullMarked;
