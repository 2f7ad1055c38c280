package dev.wright.page;

import java.util.List;

/**
 * A chart's axis. The label carries the unit, as in "LCOE (EUR/MWh)". Bounds are NaN when the data
 * should decide; a linear value axis then includes zero, except in a scatter.
 */
public record Axis(String label, Scale scale, List<String> categories, double min, double max) {
  /** How values are placed and written. */
  public enum Scale {
    LINEAR,
    LOG,
    PERCENT,
    YEAR,
    CATEGORY
  }

  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis linear(String label) {
    return of(label, Scale.LINEAR, List.of());
  }

  /** Points at or below zero are left out of the picture. */
  public static Axis log(String label) {
    return of(label, Scale.LOG, List.of());
  }

  /** Takes fractions and shows percentages. */
  public static Axis percent(String label) {
    return of(label, Scale.PERCENT, List.of());
  }

  public static Axis years() {
    return years("Year");
  }

  public static Axis years(String label) {
    return of(label, Scale.YEAR, List.of());
  }

  /** Named places; a point's position on this axis is the index of its name. */
  public static Axis categories(String label, List<String> names) {
    return of(label, Scale.CATEGORY, names);
  }

  /** The same axis with fixed ends; either may be NaN. */
  public Axis between(double from, double to) {
    return new Axis(label, scale, categories, from, to);
  }

  private static Axis of(String label, Scale scale, List<String> names) {
    return new Axis(label, scale, names, Double.NaN, Double.NaN);
  }
}
