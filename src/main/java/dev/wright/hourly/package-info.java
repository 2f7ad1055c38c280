/** Plans against a real year of hours: the stress test, and slices made from hourly series. */
@NullMarked
package dev.wright.hourly;

import org.jspecify.annotations.NullMarked;
