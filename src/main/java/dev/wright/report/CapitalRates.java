package dev.wright.report;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The cost of capital of one technology in one region, in each reported year. */
record CapitalRates(String region, String technology, List<Double> rates) {
  /** From the stored case, as its rows may name groups and {@code *}; none if it has no rows. */
  static List<CapitalRates> of(StoredResult result) {
    if (result.inputRows("regions/finance.csv").isEmpty()) {
      return List.of();
    }
    Case input = result.knownCase().orElseGet(() -> CaseFiles.read(result.inputs(), "").check());
    double discountRate = input.settings().discountRate();
    List<CapitalRates> all = new ArrayList<>();
    for (Region region : input.regions()) {
      for (Plant plant : region.plants()) {
        all.add(
            new CapitalRates(
                region.id(),
                plant.technology().id(),
                result.summary().years().stream()
                    .map(year -> region.costOfCapital(plant.technology(), year, discountRate))
                    .toList()));
      }
    }
    return all;
  }

  static DoubleSummaryStatistics range(List<CapitalRates> all) {
    return all.stream()
        .flatMap(each -> each.rates().stream())
        .mapToDouble(Double::doubleValue)
        .summaryStatistics();
  }

  List<Object> forPage() {
    return List.of(region, technology, rates);
  }
}
