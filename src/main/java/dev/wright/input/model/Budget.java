package dev.wright.input.model;

/**
 * The most net emissions of an area over a window of years, both ends included.
 *
 * @param origin where it was typed
 */
public record Budget(Area area, int fromYear, int untilYear, double emissionsMt, String origin) {
  /** How many of the years from {@code first} to {@code last} are inside the window. */
  public int yearsWithin(int first, int last) {
    return Math.max(0, Math.min(last, untilYear) - Math.max(first, fromYear) + 1);
  }

  /** Its years, such as {@code 2027-2050}. */
  public String window() {
    return fromYear + "-" + untilYear;
  }
}
