/** Warnings about input that is valid, but does nothing or something that is hardly meant. */
@NullMarked
package dev.wright.input.lint;

import org.jspecify.annotations.NullMarked;
