package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** A fleet's capacity by the year in which it started, and what is left of it later. */
record Vintages(Map<Integer, Double> gwByStart) {
  /** Spreads GEM's ten-year bands of age in 2026 evenly over their years before 2025. */
  static Vintages ofBands(Facts bands) {
    var gw = new TreeMap<Integer, Double>();
    for (Row band : bands.rows()) {
      int youngest = Integer.parseInt(band.text("age_in_2026").split("[-+]", -1)[0]);
      for (int start = 2026 - youngest - 9;
          start <= Math.min(2026 - youngest, Evidence.START - 1);
          start++) {
        gw.merge(start, Facts.number(band, "capacity_gw") / 10, Double::sum);
      }
    }
    return new Vintages(gw);
  }

  /**
   * Takes each year's growth as its vintage, and all that stood in the first year as that year's.
   */
  static Vintages ofGrowth(int firstYear, IntToDoubleFunction capacityGw) {
    var gw = new TreeMap<Integer, Double>();
    gw.put(firstYear, capacityGw.applyAsDouble(firstYear));
    for (int year = firstYear + 1; year < Evidence.START; year++) {
      gw.put(
          year, Math.max(0, capacityGw.applyAsDouble(year) - capacityGw.applyAsDouble(year - 1)));
    }
    return new Vintages(gw);
  }

  double totalGw() {
    return gwByStart.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Each vintage times a share that depends on its year. */
  Vintages times(IntToDoubleFunction share) {
    var gw = new TreeMap<Integer, Double>();
    gwByStart.forEach((start, value) -> gw.put(start, value * share.applyAsDouble(start)));
    return new Vintages(gw);
  }

  /** The same ages in a fleet of this size. With no known age, it is ten years old. */
  Vintages scaledTo(double wanted) {
    double gw = Math.max(0, wanted);
    double total = totalGw();
    return total > 0 ? times(start -> gw / total) : new Vintages(Map.of(Evidence.START - 10, gw));
  }

  /**
   * Each vintage leaves evenly over {@code spread} years around the end of its life. Plant that is
   * already due starts to leave after {@code keptUntil}.
   */
  double leftGw(int year, double life, double spread, int keptUntil) {
    return times(
            start -> {
              double from = Math.max(keptUntil, start + life - spread / 2);
              return Math.max(0, Math.min(1, 1 - (year - from) / spread));
            })
        .totalGw();
  }
}
