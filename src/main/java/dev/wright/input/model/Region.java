package dev.wright.input.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/**
 * A region and everything in it.
 *
 * @param hours of each slice, here
 * @param demandShare of the year's demand, for each slice
 * @param netImportsTwh from outside the case, which follow the load
 * @param reserveMargin its own, or else the setting's
 * @param costOfCapital by technology, for those with a rate of their own here
 * @param plants the technologies that exist here, in the order of {@code technologies.csv}
 * @param fuels those that are made or demanded anywhere, and made, burned or demanded here
 */
public record Region(
    String id,
    String name,
    List<Double> hours,
    TimeSeries demandTwh,
    List<Double> demandShare,
    TimeSeries netImportsTwh,
    OptionalDouble reserveMargin,
    TimeSeries carbonPricePerT,
    Map<String, TimeSeries> costOfCapital,
    List<Plant> plants,
    List<FuelMarket> fuels,
    List<Limit> limits) {

  public Region with(List<Plant> newPlants, List<Limit> newLimits) {
    return new Region(
        id,
        name,
        hours,
        demandTwh,
        demandShare,
        netImportsTwh,
        reserveMargin,
        carbonPricePerT,
        costOfCapital,
        newPlants,
        fuels,
        newLimits);
  }

  public Region with(TimeSeries newDemand, TimeSeries newImports, List<Plant> newPlants) {
    return new Region(
        id,
        name,
        hours,
        newDemand,
        demandShare,
        newImports,
        reserveMargin,
        carbonPricePerT,
        costOfCapital,
        newPlants,
        fuels,
        limits);
  }

  /** The share of a year's load that comes from outside the case; negative for exports. */
  public double importedShare(int year) {
    double twh = demandTwh.at(year);
    return twh > 0 ? netImportsTwh.at(year) / twh : 0;
  }

  /** The real rate at which a year's builds of a technology are financed here. */
  public double costOfCapital(Technology technology, int year, double discountRate) {
    TimeSeries own = costOfCapital.get(technology.id());
    return own == null ? discountRate : own.at(year);
  }

  /** The plants, by their places, whose building is summed for each adjustment cost. */
  public List<List<Integer>> adjustmentGroups() {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < plants.size(); i++) {
      int place = i;
      plants
          .get(i)
          .adjustment()
          .ifPresent(
              terms ->
                  groups.computeIfAbsent(terms.subject(), any -> new ArrayList<>()).add(place));
    }
    return List.copyOf(groups.values());
  }

  /** A year's TWh from the GW in each slice. */
  public double twh(IntToDoubleFunction gw) {
    double gwh = 0;
    for (int slice = 0; slice < hours.size(); slice++) {
      gwh += gw.applyAsDouble(slice) * hours.get(slice);
    }
    return gwh / 1000;
  }
}
