package dev.wright.tools.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule moves a small plan the way an economist expects. */
class BehaviourTest {
  private static final String CASE = "src/test/resources/two-plants";

  @TempDir Path temp;

  private SolvedRun solve(String scenario) {
    return SolvedRun.solve(temp.resolve(scenario), scenario, "--case", CASE, "--gap", "0");
  }

  private static List<Double> newcomerBuilds(SolvedRun run) {
    var builds = run.table("capacity").where("technology", "newcomer");
    return run.years().stream().map(year -> builds.year(year).sum("new_gw")).toList();
  }

  private static double largestChange(List<Double> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(i -> Math.abs(path.get(i) - path.get(i - 1)))
        .max()
        .orElseThrow();
  }

  @Test
  void thePenaltySpreadsAndSmoothsBuilding() {
    // 6 GW are needed each year, and the cheaper plant changes every year.
    var free = newcomerBuilds(solve("close-costs"));
    var penalised = newcomerBuilds(solve("close-costs+penalty"));

    for (int i = 0; i < free.size(); i++) {
      assertEquals(i % 2 == 0 ? 6 : 0, free.get(i), 1e-4);
      assertEquals(i % 2 == 0 ? 4 : 2, penalised.get(i), 1e-2);
    }
    assertTrue(largestChange(penalised) < largestChange(free) / 2);
  }

  @Test
  void aCarbonPriceLowersEmissions() throws IOException {
    double[] emissions = new double[3];
    int[] prices = {0, 30, 100};
    for (int i = 0; i < prices.length; i++) {
      Path scenario = temp.resolve("carbon-" + prices[i] + ".json");
      Files.writeString(
          scenario,
          """
          {"extends": "dear-newcomer", "patches": [{"table": "regions/carbon_prices.csv", "add": [
            {"region": "ONE", "year": 2021, "price_per_t": 0},
            {"region": "ONE", "year": 2024, "price_per_t": %d}]}]}
          """
              .formatted(prices[i]));
      var run = SolvedRun.solve(temp.resolve("out-" + i), scenario.toString(), "--case", CASE);
      emissions[i] = run.table("emissions").sum("emissions_mt");
    }

    // Unpriced, the incumbent makes all 6 + 12 + 18 + 24 GW-years at 0.5 t/MWh.
    assertEquals(60 * 8.76 * 0.5, emissions[0], 1e-2);
    assertTrue(emissions[1] < emissions[0] - 1);
    assertTrue(emissions[2] < emissions[1] - 1);
  }

  @Test
  void theBuildRateHolds() {
    var free = solve("cheap-newcomer");
    var limited = solve("cheap-newcomer+build-rate");

    // The newcomer arrives in 2022, and would take all 6 GW of each year's growth.
    for (int i = 0; i < 3; i++) {
      assertEquals(6 * (i + 1), free.capacityGw(2022 + i, "newcomer"), 1e-4);
      assertEquals(3 * Math.pow(1.55, i), limited.capacityGw(2022 + i, "newcomer"), 1e-3);
    }
  }

  @Test
  void supportedCapacityTipsAnEmergingTechnologyIn() {
    // The newcomer costs more than the incumbent over 6 GW, but less once 2 GW are paid for.
    assertEquals(0, solve("learning").capacityGw(2021, "newcomer"), 1e-4);
    assertEquals(6, solve("learning+support").capacityGw(2021, "newcomer"), 1e-4);
  }
}
