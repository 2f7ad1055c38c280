/** The commands: parse, call, print. */
@NullMarked
package dev.wright.cli;

import org.jspecify.annotations.NullMarked;
