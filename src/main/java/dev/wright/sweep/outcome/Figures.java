package dev.wright.sweep.outcome;

import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that is kept of one future: by area, quantity and subject, a value for each reported year. A
 * subject is a technology, a group or a curve, and is empty for a total.
 */
public record Figures(Map<String, Map<String, Map<String, double[]>>> areas) {
  public static final String EMISSIONS = "emissions_mt";
  public static final String CUMULATIVE_EMISSIONS = "cumulative_emissions_mt";
  public static final String GENERATION = "generation_twh";

  /** Of the whole horizon, discounted. It stands in the last reported year. */
  public static final String RESOURCE_COST = "resource_cost_million";

  /** Of a curve: 1 if it has reached its floor, and else 0. */
  public static final String ON_FLOOR = "on_floor";

  /** What one more kW earns in a year, after any running costs but its own fixed O&amp;M. */
  public static final String EARNINGS = "earnings_per_kw_year";

  /** Those that are shown. */
  public static final List<String> QUANTITIES =
      Stream.concat(
              Outcome.MEASURES.stream().map(Measure::column),
              Stream.of(GENERATION, EMISSIONS, CUMULATIVE_EMISSIONS, RESOURCE_COST))
          .toList();

  private static final int DIGITS = 6;

  /** Where one series is. */
  public record Key(String quantity, String area, String subject) {}

  /** The whole case first. That is the world, unless it has only one region. */
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    areas.forEach(
        (area, quantities) ->
            quantities.forEach(
                (quantity, subjects) ->
                    subjects.keySet().forEach(one -> keys.add(new Key(quantity, area, one)))));
    return keys;
  }

  /** NaN if there is no such series. */
  public double at(Key key, int period) {
    double[] series =
        areas
            .getOrDefault(key.area, Map.of())
            .getOrDefault(key.quantity, Map.of())
            .get(key.subject);
    return series == null ? Double.NaN : series[period];
  }

  /** What the sum of a case's regions is called. */
  public static String whole(Case input) {
    return input.regions().size() == 1 ? input.regions().get(0).id() : Area.WORLD;
  }

  void put(Key key, double[] values) {
    if (Arrays.stream(values).anyMatch(Double::isFinite)) {
      areas
          .computeIfAbsent(key.area, any -> new LinkedHashMap<>())
          .computeIfAbsent(key.quantity, any -> new LinkedHashMap<>())
          .put(
              key.subject,
              Arrays.stream(values).map(value -> Numbers.rounded(value, DIGITS)).toArray());
    }
  }
}
