/** Levers: the policies and assumptions that a scenario, the workbench and a sweep can all set. */
@NullMarked
package dev.wright.input.lever;

import org.jspecify.annotations.NullMarked;
