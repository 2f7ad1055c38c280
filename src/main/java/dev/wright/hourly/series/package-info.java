/** Reads hourly series from the files that people have, onto one clock of 8,760 hours. */
@NullMarked
package dev.wright.hourly.series;

import org.jspecify.annotations.NullMarked;
