/** A stored plan, and the hourly shape of each of its plants. */
@NullMarked
package dev.wright.hourly.plan;

import org.jspecify.annotations.NullMarked;
