/** The least-cost dispatch of a fixed fleet through every hour of a year. */
@NullMarked
package dev.wright.hourly.dispatch;

import org.jspecify.annotations.NullMarked;
