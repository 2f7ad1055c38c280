/** The search for a plan, the proof of its bound, the MILP back ends and diagnosis. */
@NullMarked
package dev.wright.solve;

import org.jspecify.annotations.NullMarked;
