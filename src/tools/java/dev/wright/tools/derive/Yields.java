package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Each technology's mean availability in each region where it exists. */
final class Yields {
  /** The last year that any limit or yield is taken from, so that 2025 can test them. */
  static final int REFERENCE = Evidence.START - 1;

  private static final String NEW_PLANT =
      "IEA WEO 2023 (new plant), or Ember and IRENA (the fleet of 2024) if higher";

  // Above these, a small fleet's statistics count output and plant differently.
  private static final double MOST_HYDRO = 0.95;
  private static final double MOST_NUCLEAR = 0.98;
  private static final double MOST_WIND = 0.5;

  record Yield(String region, String technology, double mean, String source) {}

  private final Evidence evidence;
  private final History history;
  private final List<Yield> all = new ArrayList<>();

  Yields(Evidence evidence, History history) {
    this.evidence = evidence;
    this.history = history;
    for (String region : evidence.regions()) {
      for (Row row : evidence.assumed("availability").rows()) {
        if (evidence.has(region, row.text("technology"), Facts.list(row, "only_in"))) {
          add(
              region,
              row.text("technology"),
              Facts.number(row, "availability"),
              row.text("source"));
        }
      }
      sunAndWind(region);
      double nuclear = Math.max(evidence.number("new_nuclear_yield"), nuclearFleet(region));
      for (String technology : List.of("nuclear", "nuclear_extension")) {
        add(region, technology, nuclear, "assumption, or Ember and GEM (2023-2024) if higher");
      }
      add(
          region,
          "hydro",
          Math.min(MOST_HYDRO, water(region) + evidence.number("hydro_headroom")),
          "Ember (2020-2024); headroom: assumption");
    }
    all.addAll(evidence.waveYields());
    all.removeIf(one -> !evidence.has(one.region(), one.technology(), List.of(one.region())));
  }

  List<Yield> all() {
    return List.copyOf(all);
  }

  /** 0 where the technology does not exist. */
  double of(String region, String technology) {
    return all.stream()
        .filter(one -> one.region().equals(region) && one.technology().equals(technology))
        .mapToDouble(Yield::mean)
        .sum();
  }

  /** The capacity that makes so much in a year. */
  double gwFor(double twh, String region, String technology) {
    return twh / (Evidence.TWH_PER_GW_YEAR * of(region, technology));
  }

  /** Hydro's capacity factor over five years of wet and dry. */
  double water(String region) {
    double mean = meanCapacityFactor(region, "hydro", 5);
    return mean > 0 ? Math.min(MOST_HYDRO, mean) : evidence.number("new_hydro_yield");
  }

  double nuclearFleet(String region) {
    return Math.min(MOST_NUCLEAR, meanCapacityFactor(region, "nuclear", 2));
  }

  /** The share of today's onshore fleet to put on the best sites, so that it keeps its yield. */
  double bestSiteShare(String region) {
    return shareOfHigher(
        onshoreFleet(region), of(region, "wind_onshore_moderate"), of(region, "wind_onshore"));
  }

  /** The mix of two yields that comes nearest to a mean. */
  static double shareOfHigher(double mean, double lower, double higher) {
    return higher > lower ? Math.max(0, Math.min(1, (mean - lower) / (higher - lower))) : 1;
  }

  private void sunAndWind(String region) {
    double rooftop = evidence.number("rooftop_yield");
    double fleet =
        history.capacityFactor(region, "solar", REFERENCE)
            / (1 - (1 - rooftop) * evidence.regional(region, "rooftop_share"));
    double pv =
        Math.min(
            evidence.number("highest_pv_yield"), Math.max(newPlant(region, "solar_pv"), fleet));
    add(region, "pv_large", pv, NEW_PLANT);
    add(region, "pv_rooftop", pv * rooftop, "assumption: a share of large PV's");
    double offshore = newPlant(region, "wind_offshore");
    add(region, "wind_offshore", offshore, "IEA WEO 2023 (new plant)");
    add(
        region,
        "wind_floating",
        offshore + evidence.number("floating_yield_gain"),
        "assumption: above fixed offshore wind's");
    double best = Math.max(newPlant(region, "wind_onshore"), onshoreFleet(region));
    add(region, "wind_onshore", best, NEW_PLANT);
    add(
        region,
        "wind_onshore_moderate",
        best * evidence.number("moderate_wind_yield"),
        "assumption: a share of the best sites'");
  }

  private double onshoreFleet(String region) {
    double offshoreGw = servingGw(region, "wind_offshore");
    double onshoreGw = servingGw(region, "wind_onshore");
    double meanGw =
        history.twh(region, "wind", REFERENCE) / History.twhPerGw(REFERENCE)
            - offshoreGw * of(region, "wind_offshore");
    return onshoreGw > 0 ? Math.min(MOST_WIND, meanGw / onshoreGw) : 0;
  }

  private double servingGw(String region, String fleet) {
    return history.serving(
        history.gw(region, fleet, REFERENCE - 1), history.gw(region, fleet, REFERENCE));
  }

  private double meanCapacityFactor(String region, String fleet, int years) {
    return IntStream.range(0, years)
        .mapToDouble(back -> history.capacityFactor(region, fleet, REFERENCE - back))
        .filter(factor -> factor > 0)
        .average()
        .orElse(0);
  }

  private double newPlant(String region, String technology) {
    return evidence.newPlantYield(region, technology);
  }

  private void add(String region, String technology, double mean, String source) {
    all.add(new Yield(region, technology, mean, source));
  }
}
