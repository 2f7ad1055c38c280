/** Learning curves, annuities and levelised cost: pure functions for the model and the methods. */
@NullMarked
package dev.wright.economics;

import org.jspecify.annotations.NullMarked;
