/** The tables and pages of the stress test and of new slices. */
@NullMarked
package dev.wright.hourly.pages;

import org.jspecify.annotations.NullMarked;
