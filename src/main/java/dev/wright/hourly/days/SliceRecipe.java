package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import dev.wright.input.model.Slice;
import dev.wright.table.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The slices that are wanted.
 *
 * @param steps in each day
 * @param sameHours whether all regions share their hours, as linked ones must
 * @param corrected false leaves each slice the plain mean of its hours
 * @param hardDays how many of the year's hardest days form the first day
 * @param kept a case's slices, whose names and hours stay; empty if they are to be chosen
 */
public record SliceRecipe(
    int days, int steps, boolean sameHours, boolean corrected, int hardDays, List<Slice> kept) {
  private static final int USUAL_HARD_DAYS = 3;

  public SliceRecipe {
    if (days < 1 || days > Hours.DAYS || steps < 1 || steps > Hours.A_DAY) {
      throw new InputException("--days must be from 1 to 365, and --steps from 1 to 24.");
    }
  }

  public SliceRecipe(int days, int steps, boolean sameHours, boolean corrected) {
    this(days, steps, sameHours, corrected, USUAL_HARD_DAYS, List.of());
  }

  public SliceRecipe withHardDays(int count) {
    return new SliceRecipe(days, steps, sameHours, corrected, count, kept);
  }

  /** The same for new values in slices that stay. Empty unless they are days of equal steps. */
  public Optional<SliceRecipe> within(List<Slice> slices) {
    List<String> names = slices.stream().map(Slice::day).distinct().toList();
    int each = slices.size() / names.size();
    boolean regular =
        each * names.size() == slices.size()
            && each <= Hours.A_DAY
            && names.size() <= Hours.DAYS
            && IntStream.range(0, slices.size())
                .allMatch(
                    s ->
                        slices.get(s).day().equals(names.get(s / each))
                            && slices.get(s).cycleHours() == Hours.A_DAY);
    return regular
        ? Optional.of(new SliceRecipe(names.size(), each, true, corrected, hardDays, slices))
        : Optional.empty();
  }

  public int slices() {
    return days * steps;
  }

  public String day(int slice) {
    return !kept.isEmpty()
        ? kept.get(slice).day()
        : slice < steps && days > 1 ? "hard" : "day" + (slice / steps + 1);
  }

  public String slice(int slice) {
    return kept.isEmpty() ? day(slice) + "_" + (slice % steps + 1) : kept.get(slice).id();
  }

  /** Of each slice that is kept; none if they are to be chosen. */
  double[] keptHours() {
    return kept.stream().mapToDouble(Slice::hours).toArray();
  }
}
