/** What a sweep keeps of each run. */
@NullMarked
package dev.wright.sweep.outcome;

import org.jspecify.annotations.NullMarked;
