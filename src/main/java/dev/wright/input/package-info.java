/** Reads a case with its scenario, and hands out one immutable, valid record of it. */
@NullMarked
package dev.wright.input;

import org.jspecify.annotations.NullMarked;
