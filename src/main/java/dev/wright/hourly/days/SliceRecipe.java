package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import dev.wright.table.InputException;

/**
 * The slices that are wanted.
 *
 * @param steps in each day
 * @param sameHours whether all regions share their hours, as linked ones must
 * @param corrected false leaves each slice the plain mean of its hours
 */
public record SliceRecipe(int days, int steps, boolean sameHours, boolean corrected) {
  public SliceRecipe {
    if (days < 1 || days > Hours.DAYS || steps < 1 || steps > Hours.A_DAY) {
      throw new InputException("--days must be from 1 to 365, and --steps from 1 to 24.");
    }
  }

  public int slices() {
    return days * steps;
  }

  public String day(int slice) {
    return slice < steps && days > 1 ? "hard" : "day" + (slice / steps + 1);
  }

  public String slice(int slice) {
    return day(slice) + "_" + (slice % steps + 1);
  }
}
