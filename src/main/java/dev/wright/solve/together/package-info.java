/** Several scenarios solved so that no difference between them is an accident of the search. */
@NullMarked
package dev.wright.solve.together;

import org.jspecify.annotations.NullMarked;
