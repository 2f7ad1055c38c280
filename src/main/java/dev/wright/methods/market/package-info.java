/** Turns a study's result into a scenario for the market model. */
@NullMarked
package dev.wright.methods.market;

import org.jspecify.annotations.NullMarked;
