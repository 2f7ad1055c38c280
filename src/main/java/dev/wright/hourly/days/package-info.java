/** Chooses typical days and their steps, and corrects them against the hours. */
@NullMarked
package dev.wright.hourly.days;

import org.jspecify.annotations.NullMarked;
