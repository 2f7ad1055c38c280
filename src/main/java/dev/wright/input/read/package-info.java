/** The schema of a case's tables and settings, and the reading of their files. */
@NullMarked
package dev.wright.input.read;

import org.jspecify.annotations.NullMarked;
